"""The header of a UCS table: its global variables and its heading row."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ucslint.findings.finding import Span
from ucslint.model.tables.own_measures import Measure, recognise
from ucslint.wording import nearest

__all__ = [
    "CORE",
    "DERIVED",
    "SIGNATURE",
    "Definition",
    "Header",
    "HeaderLine",
    "Variable",
]

Type = Literal["BOOL", "INT", "DOUBLE", "STRING"]

SIGNATURE = ("f", "f1", "f2", "N")
CORE = ("id", "l1", "l2", *SIGNATURE)
_COUNTS = ("O11", "O12", "O21", "O22", "R1", "R2", "C1", "C2")
_COORDINATES = (
    "lf",
    "lf1",
    "lf2",
    "e",
    "b",
    "o",
    "le",
    "lb",
    "lo",
    "p",
    "p1",
    "p2",
    "lp",
    "lp1",
    "lp2",
)
DERIVED = (*_COUNTS, "E11", "E12", "E21", "E22", *_COORDINATES)

_TYPES: dict[str, Type] = {
    **dict.fromkeys(DERIVED, "DOUBLE"),
    **dict.fromkeys(("id", *SIGNATURE, *_COUNTS), "INT"),
    "l1": "STRING",
    "l2": "STRING",
}
_PREFIXES: dict[str, Type] = {
    "am": "DOUBLE",
    "r": "INT",
    "b": "BOOL",
    "n": "INT",
    "x": "DOUBLE",
    "f": "STRING",
}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9.]*")

MEASURES = (
    *(
        "frequency",
        "random",
        "z.score",
        "z.score.corr",
        "t.score",
        "chi.squared",
        "chi.squared.corr",
    ),
    *("log.likelihood", "simple.ll", "Poisson.Stirling", "Poisson.pv", "Fisher.pv"),
    *(
        "MI",
        "MI2",
        "MI3",
        "local.MI",
        "average.MI",
        "relative.risk",
        "odds.ratio",
        "odds.ratio.disc",
    ),
    *("Dice", "Jaccard", "gmean", "MS"),
)
_OTHER_NAMES = {
    **dict.fromkeys(("w1", "word1", "lemma1"), "l1"),
    **dict.fromkeys(("w2", "word2", "lemma2"), "l2"),
    **dict.fromkeys(("freq", "f12"), "f"),
    "freq1": "f1",
    "freq2": "f2",
    "ll": "am.log.likelihood",
}


class Definition(NamedTuple):
    """A global variable, `##:: name = value`."""

    name: str
    value: str
    span: Span
    value_span: Span

    @property
    def is_well_named(self) -> bool:
        return re.fullmatch("[A-Za-z0-9.]+", self.name) is not None


@dataclass(frozen=True)
class HeaderLine:
    """A line above the heading row that is no plain comment: blank, indented or with `##::`."""

    line: int
    text: str

    @property
    def is_blank(self) -> bool:
        """Separators count as blank, since a spreadsheet saves an empty row as those."""
        return not self.text.strip(" \t,;")

    @property
    def is_indented(self) -> bool:
        return self.text.startswith((" ", "\t")) and self.text.lstrip().startswith("#")

    @property
    def is_global(self) -> bool:
        return self.text.startswith("##::")

    @cached_property
    def definition(self) -> Definition | None:
        """What stands on both sides of the first `=`, whether or not that is a name."""
        before, equals, after = self.text[4:].partition("=")
        if not self.is_global or not equals:
            return None
        name, value = before.strip(), after.strip()
        return Definition(
            name,
            value,
            Span.at(self.line, 5 + len(before) - len(before.lstrip()), len(name)),
            Span.at(self.line, len(self.text) - len(after.lstrip()) + 1, len(value)),
        )


class MixUp(NamedTuple):
    """The column headed `name` is a copy of the one headed `other`, or the two are swapped."""

    kind: Literal["copy", "swap"]
    name: str
    other: str


@dataclass(frozen=True)
class Variable:
    """A column, with the place of its name in the heading row and its `index` in a data row."""

    name: str
    index: int
    span: Span

    @property
    def is_well_named(self) -> bool:
        return _NAME.fullmatch(self.name) is not None

    @property
    def prefix(self) -> str | None:
        """`am`, `r`, `b`, `n`, `x` or `f`, if the name has one of these before a period."""
        prefix, period, _ = self.name.partition(".")
        return prefix if period and prefix in _PREFIXES else None

    @property
    def key(self) -> str:
        """The name after its prefix."""
        return self.name.partition(".")[2]

    @property
    def type(self) -> Type | None:
        """The type that the name gives, if it gives one."""
        return _PREFIXES[self.prefix] if self.prefix else _TYPES.get(self.name)

    @property
    def is_numeric(self) -> bool:
        return self.type in ("BOOL", "INT", "DOUBLE")

    @property
    def is_user_defined(self) -> bool:
        return self.prefix in ("b", "n", "x", "f")


@dataclass(frozen=True, kw_only=True)
class Header:
    """All that comes before the first row.

    `variables` leaves out a column of row names. `width` is the number of fields in a row, and
    `sample` holds the first rows of that width. `file_name` is without the suffix of a
    compression, and None for a pipe. `usual_width` differs from `width` if the first rows agree
    with each other and not with the heading row.

    With a `mix_up`, swapped variables have the `index` of their true values, and copied values
    are null, so that the rest of the table can be checked.

    >>> from ucslint.testing import model_of
    >>> header = model_of(Header, "a.ds", "##:: size = 0", "id→l1→l2→f→f1→f2→N→am.MI")
    >>> header.stated_size, header.has("f", "N")
    (0, True)
    >>> [(each.key, each.type) for each in header.prefixed("am")]
    [('MI', 'DOUBLE')]
    """

    format: str
    file_name: str | None
    definitions: Sequence[Definition]
    variables: Sequence[Variable]
    span: Span
    width: int
    usual_width: int
    sample: Sequence[Sequence[str]]
    mix_up: MixUp | None = None
    _texts: Mapping[int, str]

    @cached_property
    def by_name(self) -> dict[str, Variable]:
        """The first variable of each name, in the order of the columns."""
        first: dict[str, Variable] = {}
        for variable in self.variables:
            first.setdefault(variable.name, variable)
        return first

    @cached_property
    def names(self) -> list[str]:
        """The name above each field of a row."""
        names = [""] * self.width
        indices = sorted(variable.index for variable in self.variables)
        for index, variable in zip(indices, self.variables, strict=True):
            names[index : index + 1] = [variable.name]
        return names[: self.width]

    @property
    def stated_size(self) -> int | None:
        """The global variable `size`, if it is defined once and as an integer."""
        sizes = [each.value for each in self.definitions if each.name == "size"]
        is_clear = len(sizes) == 1 and re.fullmatch("[+-]?[0-9]{1,30}", sizes[0])
        return int(sizes[0]) if is_clear else None

    @cached_property
    def own_measures(self) -> dict[str, list[Measure]]:
        """The scores that UCS does not have, each with the formulas that its first rows fit."""
        own = [v for v in self.prefixed("am") if v.key not in MEASURES and v.index < self.width]
        if not own or not self.has(*SIGNATURE):
            return {}
        indices = [self.by_name[name].index for name in SIGNATURE]
        return recognise(
            [[row[index] for index in indices] for row in self.sample],
            {each.name: [row[each.index] for row in self.sample] for each in own},
        )

    def text_of(self, definition: Definition) -> str:
        """The whole line of a global variable."""
        return self._texts[definition.span.line]

    def has(self, *names: str) -> bool:
        return all(name in self.by_name for name in names)

    def prefixed(self, prefix: str) -> list[Variable]:
        return [variable for variable in self.by_name.values() if variable.prefix == prefix]

    def has_logicals(self, variable: Variable) -> bool:
        """Whether the first rows have TRUE and FALSE, as R and pandas write them, for 1 and 0."""
        seen = {row[variable.index].upper() for row in self.sample}
        return seen - {"NA"} == {"TRUE", "FALSE"}

    def intended(self, variable: Variable) -> str | None:
        """The name that a misnamed variable was probably meant to have."""
        name = re.sub(r"[^A-Za-z0-9]+", ".", variable.name).strip(".")
        plain = name.replace(".", "").casefold()
        prefix, _, key = name.partition(".")
        guesses = [
            *(known for known in (*CORE, *DERIVED) if known.casefold() == plain),
            _OTHER_NAMES.get(plain),
            f"{prefix.lower()}.{key}" if key and prefix.lower() in _PREFIXES else None,
            (measure := nearest(name.removeprefix("am"), MEASURES, 0.8)) and f"am.{measure}",
        ]
        return next((guess for guess in guesses if guess and not self.has(guess)), None)

    def stands_in_for(self, name: str) -> bool:
        """Whether a core variable is there under a wrong name, which has its own finding."""
        untyped = [variable for variable in self.variables if variable.type is None]
        if any(name in (self.intended(each), *each.name.split()) for each in untyped):
            return True
        # Between the right neighbours, a name that is wrong or repeated can only be this one.
        odd = [v for v in self.variables if v.type is None or self.by_name[v.name] is not v]
        missing = [core for core in CORE if not self.has(core)]
        return missing == [name] and any(v.index == CORE.index(name) for v in odd)
