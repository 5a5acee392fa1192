from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.wording import plural

from ..dependency._examples import HUNT, OWLS, conll


@rule(
    "policy/one-root",
    on=DependencySentence,
    enabled=False,
    formats=DEPENDENCY_FORMATS,
    valid=conll(OWLS, HUNT, "3 . 2"),
    invalid=conll(OWLS, HUNT, "3 . 0", at=(3, 13)),
)
def check(sentence: DependencySentence) -> Iterator[Finding]:
    """Just one token of a dependency sentence has the head 0.

    The formats allow several, but many parsers and converters take the sentence for one tree.
    """
    if extra := sentence.extra_roots():
        (root,) = set(sentence.roots()) - set(extra)
        yield sentence.finding(
            f"this sentence has {plural(len(extra) + 1, 'root')}",
            token=extra[0],
            column=Column.HEAD,
            help="attach all but one of them to another token",
            related=[Related(sentence.head_span(root), "the likeliest root")],
        )
