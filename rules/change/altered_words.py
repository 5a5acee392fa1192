import re
from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.findings.conventions import FEWEST, is_throughout
from ucslint.model.change import FileChange, OtherWords
from ucslint.wording import plural, quote

from ..word._garbling import is_garbled
from ._texts import TREES, changed, if_meant

# What a converter writes for a character that it does not know.
_REPLACED = re.compile(r"\ufffd|\?[\w?]|\w\?")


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
    In over half of a file, and three records or more, they are one error: that is what a careless
    replacement does. So are three records that a wrong encoding has garbled. Traces and lemmas are
    no words, a new tokenization stays a warning, and garbled words may be mended.
    """
    advice = f"restore the words from {change.earlier.path}; {if_meant('change/altered-words')}"
    own = change.other_words[:1] if change.is_folder else change.other_words
    edits = [each for each in change.other_words if _added_damage(each) >= 0]
    garbled = [each for each in edits if _added_damage(each)]
    altered = [each for each in edits if not each.is_retokenized]
    # Of a large table, only the first rows are listed.
    number = change.altered if 2 * len(edits) > len(change.other_words) else len(altered)
    if altered and (len(garbled) >= FEWEST or is_throughout(number, number, change.records)):
        first = own[0] if change.is_folder else (garbled or altered)[0]
        share = f"{number:,} of {plural(change.records, change.noun)}"
        where = " in this folder" * change.is_folder
        message = f"the words of {share}{where} differ; here {_edit(first)}"
        yield first.places.finding(message, advice)
        return
    for each in own:
        if _added_damage(each) >= 0:
            message = f"the words of this {change.noun} differ: {_edit(each)}"
            yield each.places.finding(message, advice, is_minor=True)


def _added_damage(words: OtherWords) -> int:
    """How many more words look garbled than before. Negative if they were mended."""
    now, before = (
        sum(is_garbled(word) or bool(_REPLACED.search(word)) for word in place.text.split())
        for place in words.places
    )
    return 0 if words.is_retokenized else now - before


def _edit(words: OtherWords) -> str:
    now, before = words.places
    if now.text and before.text:
        return f"{quote(before.text)} became {quote(now.text)}"
    return f"{quote(now.text)} is new" if now.text else f"{quote(before.text)} is gone"
