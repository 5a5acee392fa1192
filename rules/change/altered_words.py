from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.findings.conventions import is_throughout
from ucslint.model.change import FileChange, OtherWords
from ucslint.wording import plural, quote

from ._texts import TREES, changed, if_meant


@rule(
    "change/altered-words",
    on=FileChange,
    enabled=False,
    valid=changed(TREES.replace("NNS Bats", "NNPS Bats")),
    invalid=changed(TREES.replace("Bats", "bats"), at=(2, 17)),
)
def check(change: FileChange) -> Iterator[Finding]:
    """A sentence keeps its words, and a row its lexemes.

    Annotation is corrected all the time, but the text seldom is. Each such record is a warning.
    In over half of a file, and three records or more, they are one error: that is what a wrong
    encoding or a careless replacement does. Traces and lemmas are no words, and a new tokenization
    stays a warning.
    """
    advice = f"restore the words from {change.earlier.path}; {if_meant('change/altered-words')}"
    if is_throughout(change.altered, change.altered, change.records):
        first = next(each for each in change.other_words if not each.is_retokenized)
        share = f"{change.altered:,} of {plural(change.records, change.noun)}"
        yield first.places.finding(f"the words of {share} differ; here {_edit(first)}", advice)
        return
    for each in change.other_words:
        message = f"the words of this {change.noun} differ: {_edit(each)}"
        yield each.places.finding(message, advice, is_minor=True)


def _edit(words: OtherWords) -> str:
    now, before = words.places
    if now.text and before.text:
        return f"{quote(before.text)} became {quote(now.text)}"
    return f"{quote(now.text)} is new" if now.text else f"{quote(before.text)} is gone"
