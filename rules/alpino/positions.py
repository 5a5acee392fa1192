from collections.abc import Iterator
from dataclasses import replace

from ucslint import Convention, Finding, Related, rule
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.wording import listing, quote

from ._examples import UILEN, VALID, document

_STEPS = Convention(
    "positions go in steps of ten",
    "disco-dop and queries on adjacent words misread that: renumber a copy from 0",
    found_in="any",
)


@rule(
    "alpino/positions",
    on=AlpinoTree,
    valid=VALID,
    invalid=document(UILEN, 'id="2" word="jagen" pt="ww" begin="0" end="1"', at=(4, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """Each position of the sentence is covered by exactly one word.

    A word's `end` is its `begin` plus one, so no two siblings overlap. disco-dop takes the word
    from the sentence by its position, and so puts the wrong one under the tag. Positions
    in steps of ten, which leave room for more words, are one note.
    """
    if tree.has_steps:
        yield tree.finding(_STEPS.what, node=0, help=_STEPS.misread, habit=_STEPS)
    misshapen, repeated, missing, _ = tree.coverage()
    if not (misshapen or repeated or missing) or tree.repeated_ids():
        return  # `tree/repeated-node` reports a node that is there twice
    for word in misshapen:
        begin, end = tree.positions[word], tree.ends[tree.owners[word]]
        message = f"the word {quote(tree.words[word])} has begin {begin} and end {end}"
        yield tree.finding(message, word=word, help="a word ends one after it begins")
    free = listing(gap.start if len(gap) == 1 else f"{gap.start}-{gap.stop - 1}" for gap in missing)
    for word, twin in repeated:
        yield tree.finding(
            f"two words stand at position {tree.positions[word]}",
            word=word,
            help=f"no word stands at {free}" if missing else "remove one of them",
            related=[Related(tree.word_span(twin), "the other word")],
        )
    if missing and not repeated:
        after = [word for word, at in enumerate(tree.positions) if at == missing[0].stop]
        message = f"no word stands at position {free}"
        finding = tree.finding(
            message,
            word=after[0] if after else None,
            node=0,
            help="add the node that is lost, or renumber",
        )
        if lost := [span for text, span in tree.lost_tags if tree.misses(text)]:
            advice = 'add the "<" that this node has lost'
            finding = replace(finding, span=lost[0], help=advice, anchor=finding.span.line)
        yield finding
