from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.grammars.probs import Unloadable
from ucslint.wording import quote

from ._examples import archive


def _text_in_a_zip() -> bytes:
    """a zip archive that holds a text file"""
    from io import BytesIO
    from zipfile import ZipFile

    with ZipFile(buffer := BytesIO(), "w") as file:
        file.writestr("ewe.npy", "1 1 1")
    return buffer.getvalue()


@rule(
    "probs/archive",
    on=Unloadable,
    essential=True,
    valid=archive(1, 1, 1),
    invalid=Example("g.probs.npz", _text_in_a_zip, at=(1, 1)),
)
def check(member: Unloadable) -> Iterator[Finding]:
    """Each member of the archive is a NumPy array, with as much data as its header says.

    disco-dop fails only when it comes to use that array. Write the archive with `numpy.savez`.
    """
    fault = {
        "packing": "is encrypted, or compressed in a way that NumPy does not write",
        "no array": "is not a NumPy array",
        "header": "has a header that cannot be read",
        "too short": f"ends before the {member.length:,} values that its header promises",
        "too long": "has more data than its header says",
    }[member.obstacle]
    advice = "write the archive again with numpy.savez"
    yield Finding(f"{quote(member.name)} {fault}", Span.at(), help=advice, record=member.name)
