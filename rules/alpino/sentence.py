import re
import unicodedata
from collections.abc import Iterator

from ucslint import Convention, Finding, Related, rule
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.wording import plural, quote

from ._examples import JAGEN, UILEN, VALID, document

_BARE = Convention(
    "the tree stands without <alpino_ds> and <sentence>",
    "disco-dop and Alpino's tools need both: wrap a copy for them",
    found_in="any",
)


@rule(
    "alpino/sentence",
    on=AlpinoTree,
    valid=VALID,
    invalid=document(UILEN, JAGEN, sentence="Uilen slapen", at=(4, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """The words of the tree are those of `<sentence>`, in order.

    disco-dop takes its words from `<sentence>`, split at single spaces, and never compares them
    with the nodes. After a change to one side, each tag sits on the wrong word. A top node that
    is the whole document has no sentence to compare, which is one note.
    """
    if tree.is_bare:
        yield tree.finding(_BARE.what, node=0, help=_BARE.misread, habit=_BARE)
        return
    if tree.text is None:
        yield tree.finding(
            "the document has no <sentence>", help="add it, with the words separated by spaces"
        )
        return
    for index in range(1, len(tree.texts)):
        message = "the document has more than one <sentence>"
        yield tree.finding(message, span=tree.sentence_span(index), help="keep the right one only")
    if not tree.words or not tree.has_sound_positions() or " ".join(tree.sentence()) == tree.text:
        return
    tokens, written = tree.tokens(), re.findall(r"\S+", tree.text, re.ASCII)
    if len(tokens) != len(written):
        message = f"<sentence> has {plural(len(written), 'word')}, but the tree has {len(tokens)}"
        yield tree.finding(message, span=tree.text_span, help="make the two agree")
        return
    differing = [
        (word, own, other)
        for (word, own), other in zip(tokens, written, strict=True)
        if _plain(own) != _plain(other)
    ]
    for word, own, other in differing[:1]:
        message = f"the tree has {quote(own)} where <sentence> has {quote(other)}"
        if len(differing) > 1:
            message += f", and differs in {plural(len(differing) - 1, 'more word')}"
        yield tree.finding(
            message,
            word=word,
            help="make the two agree",
            related=[Related(tree.text_span, "the sentence")],
        )


def _plain(token: str) -> str:
    """Alpino's parser writes a backslash before a square bracket in the sentence."""
    return unicodedata.normalize("NFC", token.replace("\\[", "[").replace("\\]", "]"))
