from collections.abc import Iterator

from ucslint import Convention, Example, Finding, Related, rule
from ucslint.model.agreement import SENTENCE_FORMATS, Disagreement
from ucslint.wording import plural, quote

_CONFIG = """
[[overrides]]
files = ["*.mrg"]
against = "{stem}.tokens"
"""
_TEXT = {"a.tokens": "Owls hunt"}


@rule(
    "file/same-sentences",
    on=Disagreement,
    formats=SENTENCE_FORMATS,
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))", companions=_TEXT, config=_CONFIG),
    invalid=Example(
        "a.mrg", "(S (NP Owls) (VP hunted))", companions=_TEXT, config=_CONFIG, at=(1, 18)
    ),
)
def check(difference: Disagreement) -> Iterator[Finding]:
    """A file has the sentences of the one that `--against` or the key `against` names.

    Parser output that has lost a sentence is scored against the wrong trees from there on. The
    files may be in any two formats, and only their words are compared. Without that setting the
    rule does nothing.
    """
    ours, theirs, kind = difference.ours, difference.theirs, difference.kind
    message, advice, there = _wording(difference)
    habit = None
    if kind == "split" and difference.has_plain_text:
        what = f"words end elsewhere than in {theirs.path}"
        habit = Convention(what, "if that text is not tokenized, all is well")
    elif kind == "unread" and not difference.is_only_look:
        # The record has its own finding, where that file is checked.
        habit = Convention(
            f"sentences face unreadable records of {theirs.path}", advice, found_in="any"
        )
    yield Finding(
        message,
        ours.span,
        help=advice,
        related=(Related(theirs.span, there, theirs.path),) if there else (),
        record=None if kind == "missing" else ours.id,
        identity=f"{kind} {theirs.text}" if kind in ("missing", "absent") else None,
        size=_size(difference),
        habit=habit,
        group=kind if habit else None,  # the habit's text has a path, which varies with the folder
    )


def _size(difference: Disagreement) -> int:
    """How many words differ within a sentence, or else how many sentences differ."""
    if difference.kind in ("word", "split"):
        return max(len(each.split()) for each in difference.differing_words)
    return max(difference.ours.number, difference.theirs.number)


def _wording(difference: Disagreement) -> tuple[str, str, str]:
    """The message, the cure, and what to say at the place in the other file."""
    ours, theirs = difference.ours, difference.theirs
    other, cure = theirs.path, "correct whichever file is wrong"
    own, facing = plural(ours.number, "sentence"), plural(theirs.number, "sentence")
    match difference.kind:
        case "word" | "split":
            found, wanted = (
                quote(each) if each else "nothing" for each in difference.differing_words
            )
            return f"{found} stands here, where {other} has {wanted}", cure, f"{wanted} here"
        case "missing":
            where = "after the last" if difference.is_at_end else "before this one"
            verb = "is" if theirs.number == 1 else "are"
            message = f"{facing} of {other} {verb} missing {where}: {quote(theirs.text)}"
            return message, "add what is missing, or remove it there too", "starts here"
        case "extra":
            message = f"{other} lacks {own} from here: {quote(ours.text)}"
            return message, "remove what is extra, or add it there too", "would stand near here"
        case "moved":
            message = f"{other} has {own} from here in another place: {quote(ours.text)}"
            return message, "put the sentences in the same order", "stands here"
        case "divided":
            return f"the words of {own} from here make {facing} in {other}", cure, "from here"
        case "other":
            message = f"for {own} from here, {other} has {facing} with other words"
            return message, cure, quote(theirs.text)
        case "shuffled":
            message = f"this file has the sentences of {other} in another order"
            return message, "put the sentences in the same order", "starts here"
        case "unrelated":
            message = f"this file ({own}) and {other} ({facing}) have few or none in common"
            advice = "is that the right file? Plain text needs one sentence on each line"
            return message, advice, "starts here"
        case "unread":
            message = f"this cannot be compared, since a record of {other} cannot be read"
            return message, f"check {other} and mend it", "cannot be read"
        case "absent":
            message = f"the counterpart {other} cannot be read: {theirs.text}"
            return message, "supply or mend it, or correct the setting against", ""
