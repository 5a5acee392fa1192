from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import Damage


@rule(
    "file/lfs-pointer",
    on=Damage,
    essential=True,
    valid=Example("a.mrg", "(S (NN tea))"),
    invalid=Example(
        "a.mrg",
        """
        version https://git-lfs.github.com/spec/v1
        oid sha256:0000000000000000000000000000000000000000000000000000000000000000
        size 13
        """,
        at=(1, 1),
    ),
)
def check(damage: Damage) -> Iterator[Finding]:
    """The file is the data, not a Git LFS pointer to it.

    A checkout without LFS has only pointers, and a run that accepted them would check nothing. Run
    `git lfs pull`; in GitHub Actions, check out with `lfs: true`.
    """
    if damage.kind == "pointer":
        yield damage.finding
