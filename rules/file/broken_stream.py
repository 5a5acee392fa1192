from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import Damage


def _gzipped() -> bytes:
    """a whole gzip stream"""
    import gzip

    return gzip.compress(b"Owls hunt .\n", mtime=0)


def _cut_short() -> bytes:
    """a gzip stream without its last six bytes"""
    return _gzipped()[:-6]


@rule(
    "file/broken-stream",
    on=Damage,
    essential=True,
    valid=Example("a.tokens.gz", _gzipped),
    invalid=Example("a.tokens.gz", _cut_short, at=(1, 1)),
)
def check(damage: Damage) -> Iterator[Finding]:
    """A compressed file unpacks to its end, with the right checksum.

    A copy or a job that was interrupted leaves a stream that is cut short, and some programs
    silently load the part that is there. Fetch or write the file again. The lines before a cut are
    still checked; after a wrong checksum nothing else is reported, since any line may be the bad
    one.
    """
    if damage.kind == "stream":
        yield damage.finding
