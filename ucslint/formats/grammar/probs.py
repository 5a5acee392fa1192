"""Reading a `.probs.npz`: a zip archive of NumPy arrays, streamed and never unpickled.

The array format is a short header and the raw values. Reading it here spares every user an
installation of NumPy, whose loader would also take a whole array into memory.
"""

import ast
import math
import struct
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO

from ucslint.findings.finding import Span
from ucslint.formats.reading import Records, Request, Summary
from ucslint.model import limits
from ucslint.model.file import Damage
from ucslint.model.grammars.probs import Unloadable, Weights
from ucslint.source import damage
from ucslint.source.source import Source

_MAGIC = b"\x93NUMPY"
_LONGEST_HEADER = 10_000
_MOST_ARRAYS = 1000
_VALUES_A_READ = 1 << 16
_FLOATS = {"f2": "e", "f4": "f", "f8": "d"}
_ADVICE = "write the archive again with numpy.savez"


def read(source: Source, request: Request) -> Iterator[object]:
    if not source.start.startswith(b"PK") or source.compression:
        found = damage.at_start(source.start) if source.start.strip() else damage.empty()
        source.stop(
            found
            or Damage("stream", "this is not a zip archive, as a .npz file is", Span.at(), _ADVICE)
        )
        return
    arrays: list[Weights] = []
    try:
        with source.open() as file, zipfile.ZipFile(file) as archive:
            members = archive.infolist()
            if (
                len(members) > _MOST_ARRAYS
                or sum(each.file_size for each in members) > limits.ARRAY_BYTES
            ):
                what = (
                    f"the archive holds more than {limits.ARRAY_BYTES // limits.MIB} MiB or "
                    f"{_MOST_ARRAYS:,} arrays"
                )
                source.stop(
                    Damage(
                        "limit",
                        f"{what}, which is over ucslint's limit",
                        Span.at(),
                        "exclude the file, or save fewer arrays in it",
                    )
                )
                return
            for member in members:
                array = _array(archive, member, member.filename.removesuffix(".npy"))
                if isinstance(array, Weights):
                    arrays.append(array)
                else:
                    yield array
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        ValueError,
        OSError,
        NotImplementedError,
        OverflowError,
        struct.error,
    ) as error:
        source.stop(damage.corrupt("zip", str(error) or "it ends early"))
        return
    yield Records(len(arrays))
    yield from arrays
    yield Summary(arrays)


def _array(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> Weights | Unloadable:
    # Python unpacks the other methods without a bound on the size.
    if (
        member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        or member.flag_bits & 1
    ):
        return Unloadable(name, "packing")
    with archive.open(member) as stream:
        start = stream.read(len(_MAGIC) + 2)
        if not start.startswith(_MAGIC) or start[-2] not in (1, 2, 3):
            return Unloadable(name, "no array")
        if (header := _header(stream, version=start[-2])) is None:
            return Unloadable(name, "header")
        dtype, shape = header
        if len(shape) != 1 or dtype[1:] not in _FLOATS:
            return Weights(name, dtype, shape)
        unfit, first, seen = 0, None, 0
        for values in _values(stream, dtype, shape[0]):
            if not (min(values) > 0 and math.isfinite(sum(values))):
                indices = [index for index, value in enumerate(values) if not 0 < value < math.inf]
                unfit += len(indices)
                if first is None and indices:
                    first = seen + indices[0], values[indices[0]]
            seen += len(values)
        if seen < shape[0] or stream.read(1):
            return Unloadable(name, "too short" if seen < shape[0] else "too long", shape[0])
    return Weights(name, dtype, shape, unfit, first)


def _header(stream: IO[bytes], version: int) -> tuple[str, tuple[int, ...]] | None:
    length = int.from_bytes(stream.read(2 if version == 1 else 4), "little")
    text = stream.read(min(length, _LONGEST_HEADER)).decode("latin-1")
    try:
        header = ast.literal_eval(text.strip())
        dtype, shape = header["descr"], tuple(header["shape"])
    except (SyntaxError, ValueError, TypeError, KeyError, RecursionError, MemoryError):
        return None
    if not all(type(size) is int and 0 <= size < 2**63 for size in shape):
        return None
    return dtype if isinstance(dtype, str) else "|V", shape


def _values(stream: IO[bytes], dtype: str, count: int) -> Iterator[tuple[float, ...]]:
    """The values in runs, up to where the data ends."""
    order = ">" if dtype[0] == ">" else "<"
    for offset in range(0, count, _VALUES_A_READ):
        layout = struct.Struct(f"{order}{min(_VALUES_A_READ, count - offset)}{_FLOATS[dtype[1:]]}")
        data = stream.read(layout.size)
        if len(data) < layout.size:
            return
        yield layout.unpack(data)
