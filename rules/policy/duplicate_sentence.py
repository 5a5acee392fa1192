from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ucslint import Example, Finding, Related, Span, rule
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.sentence import Sentence


class _SentenceDigest(NamedTuple):
    digest: bytes
    span: Span
    id: str | None


def _digest_of(sentence: Sentence) -> _SentenceDigest | None:
    from hashlib import blake2b  # slow to import, for a rule that is off by default

    words = " ".join(sentence.sentence())
    for escape, bracket in (("#LRB#", "("), ("#RRB#", ")"), ("-LRB-", "("), ("-RRB-", ")")):
        words = words.replace(escape, bracket)
    return (
        _SentenceDigest(
            blake2b(words.encode(), digest_size=16).digest(), sentence.span, sentence.id
        )
        if words.strip("_ ")  # all `_` means that the text is withheld or unread
        else None
    )


@rule(
    "policy/duplicate-sentence",
    on=Sentence,
    enabled=False,
    formats=[name for name in TREE_FORMATS + DEPENDENCY_FORMATS if not name.endswith("fragments")],
    gather=_digest_of,
    across_files=True,
    valid=Example(
        "test.mrg",
        "(S (NP Moths) (VP hide))",
        companions={"a-train.mrg": "(S (NP Owls) (VP hunt))"},
    ),
    invalid=Example(
        "test.mrg",
        "(NP (NN Owls) (NN hunt))",
        companions={"a-train.mrg": "(S (NP Owls) (VP hunt))"},
        at=(1, 1),
    ),
)
def check(files: Mapping[str, list[_SentenceDigest]]) -> Iterator[Finding]:
    """No sentence occurs twice, in one file or in two files of the run.

    This is how test data leaks into training data. Sentences are compared by their words, whatever
    their analyses or formats, and files in the order of their paths. Only files that are checked
    together are compared, so run this on the whole corpus and not from a commit hook.
    """
    first: dict[bytes, tuple[str, _SentenceDigest]] = {}
    for path in sorted(files):
        for sentence in files[path]:
            other, twin = first.setdefault(sentence.digest, (path, sentence))
            if twin is not sentence:
                yield Finding(
                    "this sentence occurs twice"
                    if other == path
                    else f"this sentence is also in {other}",
                    sentence.span,
                    help="remove one of the two",
                    related=(Related(twin.span, "first here", None if other == path else other),),
                    record=sentence.id,
                    path=path,
                )
