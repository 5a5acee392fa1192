"""Naming the encoding of text that is not UTF-8, where its letters give it away."""

import re

# Also stands for Latin-2 and the like, which could only be told apart with a dictionary.
LATIN = "Latin-1"

_SAMPLE_SIZE = 4096
_WORD = rb"(?:[\x80-\xff][@-~]?)+"  # the second byte of a character may be in the ASCII range
_LETTER = r"[^\0-\xbf\u2010-\u203a\u3000-\u3011\uff01-\uff5e]"
_KANA = r"[\u3041-\u30fc]"
_CYRILLIC = "(?i:[оеаинтсрвлі])"
# A script's commonest letters, or their codes, and the least share that they have of a text.
# The first to fit is taken: Korean and Japanese pass for Chinese, but not the other way round.
_EAST_ASIAN: tuple[tuple[str, str | bytes, float], ...] = (
    ("Shift_JIS", _KANA, 0.15),
    ("EUC-JP", _KANA, 0.15),
    ("EUC-KR", r"[\uac00-\ud7a3]", 0.95),
    ("GBK", rb"[\xb0-\xd7][\xa1-\xfe]", 0.8),
    ("Big5", rb"[\xa4-\xc6].", 0.8),
)
# The commonest letters of an alphabet, which make about two thirds of a text.
_ALPHABETS = {
    **dict.fromkeys(("Windows-1251", "KOI8-R", "CP866", "ISO-8859-5"), _CYRILLIC),
    "ISO-8859-7": "[αάοόιίεέτνσςηήυρ]",
    "Windows-1255": "[יוהלארתמבשנ]",
    "Windows-1256": "[اليمونرتبة]",
    "TIS-620": r"[านรอกเงมยดท\u0e48\u0e49\u0e31\u0e35]",
}
_FEWEST_LETTERS = 8
_FEWEST_OF_AN_ALPHABET = 24
_MOST_UNREADABLE = 0.02
_LEAST_SHARE, _LEAST_LEAD = 0.5, 0.1


class Sample:
    """The first words that are not UTF-8, without the ASCII around them."""

    def __init__(self) -> None:
        self.data = b""

    def take(self, line: bytes, start: int) -> None:
        if len(self.data) < _SAMPLE_SIZE:
            self.data += b" ".join([*re.findall(_WORD, line[start : start + _SAMPLE_SIZE]), b""])


def likely_encoding(sample: bytes) -> str | None:
    """A name that `encoding` takes, or None if the sample is in no script that we can tell."""
    # In the Latin script, letters beyond ASCII stand alone or in pairs. In others they make words.
    runs = list(map(len, re.findall(rb"[\x80-\xff]+", sample)))
    if 4 * sum(run for run in runs if run > 2) <= sum(runs):
        return LATIN
    for name, common, least in _EAST_ASIAN:
        if _share(sample, name, common, _FEWEST_LETTERS) >= least:
            return name
    *_, (second, _), (best, name) = sorted(
        (_share(sample, name, common, _FEWEST_OF_AN_ALPHABET), name)
        for name, common in _ALPHABETS.items()
    )
    return name if best >= max(_LEAST_SHARE, second + _LEAST_LEAD) else None


def _share(sample: bytes, codec: str, common: str | bytes, fewest: int) -> float:
    letters = re.findall(_LETTER, sample.decode(codec, "replace"))
    if len(letters) < fewest or letters.count("\ufffd") > _MOST_UNREADABLE * len(letters):
        return 0
    if isinstance(common, str):
        return len(re.findall(common, "".join(letters))) / len(letters)
    return sum(bool(re.match(common, each.encode(codec, "ignore"))) for each in letters) / len(
        letters
    )
