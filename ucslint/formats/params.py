"""Reading parser parameters: Python keyword arguments, which are parsed and never evaluated."""

import ast
import builtins
import warnings
from collections.abc import Iterator
from typing import TypeGuard

from ucslint.findings.finding import Finding, Related, Span
from ucslint.formats.reading import Incomplete, Records, Request
from ucslint.formats.statements import whole_text
from ucslint.model.file import Flaw
from ucslint.model.settings.params import Computed, Parameters, Section, SetItems, Setting, Value
from ucslint.source.source import Source
from ucslint.wording import quote

_ADVICE = "write key=value with a comma after each, as in the arguments of a Python call"
_OTHER_SPELLINGS = ("true", "false", "none", "null", "TRUE", "FALSE", "NULL")
_DEEPEST = 6
# disco-dop evaluates the file as Python, so a value may use these names from its module.
_IN_SCOPE = {
    *("DEFAULTS", "DEFAULTSTAGE", "filename", "multiprocessing", "np", "os", "re", "sys"),
    *("treebanktransforms", "treetransforms", *dir(builtins)),
}


def read(source: Source, request: Request) -> Iterator[object]:
    text = whole_text(source)
    if not source.whole:
        return
    parser = _Parser(text)
    section = parser.parse()
    yield from parser.flaws
    if section is None:
        yield Incomplete()
        return
    yield Records(len(section.settings))
    stored = source.text(request.format)
    last = len(parser.lines)
    is_unended = stored is not None and stored.unended_length is not None
    open_comment = (
        Span.at(last, 1, len(parser.lines[-1])) if is_unended and not _closes(text[:-1]) else None
    )
    yield Parameters(section, open_comment, parser.unquoted)


def start_symbol_in(text: str) -> str | None:
    """The value of `top`, if the text has one that can be read."""
    section = _Parser(text + "\n").parse()
    top = section and section.literal("top")
    return top if isinstance(top, str) else None


def _parse(code: str) -> ast.expr:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Python warns of unknown escapes in the file's strings
        return ast.parse(code, mode="eval").body


def _closes(text: str) -> bool:
    """disco-dop appends `)` to the text. Whether that would stand outside any comment."""
    try:
        _parse(f"dict({text})")
    except SyntaxError:
        return False
    return True


class _Parser:
    def __init__(self, text: str) -> None:
        self.flaws: list[Flaw] = []
        self.unquoted: list[Value] = []
        self.lines = text.split("\n")[:-1]
        self._text = text

    def parse(self) -> Section | None:
        try:
            call = _parse(f"dict(\n{self._text})")
        except SyntaxError as error:
            self._syntax_error(error)
        except (RecursionError, MemoryError, ValueError):
            self._flaw("the expressions are too deeply nested or too long to be read", Span.at())
        else:
            if _is_dict_call(call):
                return self._section(call, Span.at(), 0)
            self._flaw(
                "a closing bracket ends the parameters before the end of the file",
                self._end_of_first_call(call),
            )
        return None

    def _flaw(self, message: str, span: Span, advice: str = _ADVICE, *related: Related) -> None:
        self.flaws.append(Flaw("syntax", Finding(message, span, help=advice, related=related)))

    def _syntax_error(self, error: SyntaxError) -> None:
        """Python counts the added first line, and blames the added brackets for the file's."""
        line, column, reason = (error.lineno or 1) - 1, error.offset or 1, error.msg
        if not 1 <= line <= len(self.lines):
            line, column = len(self.lines), 1
            if "(" in reason or ")" in reason:
                reason = "the brackets do not pair up"
        span = Span.at(line, min(max(column, 1), len(self.lines[line - 1]) + 1))
        self._flaw(
            f"not valid Python: {reason.partition(' on line ')[0].partition(' (detected')[0]}", span
        )

    def _end_of_first_call(self, expression: ast.expr) -> Span:
        for node in ast.walk(expression):
            if _is_dict_call(node) and node.lineno == 1:
                return self._span_at(node.end_lineno or 1, (node.end_col_offset or 1) - 1)
        return Span.at()

    def _span_at(self, line: int, offset: int, length: int = 1) -> Span:
        line = min(max(line - 1, 1), len(self.lines))
        return Span.at(
            line, len(self.lines[line - 1].encode()[:offset].decode(errors="ignore")) + 1, length
        )

    def _span(self, node: ast.expr) -> Span:
        start = self._span_at(node.lineno, node.col_offset)
        if node.end_lineno != node.lineno:
            return start
        return start._replace(
            end_column=self._span_at(node.lineno, node.end_col_offset or 0).column
        )

    def _section(self, node: ast.Call | ast.Dict, span: Span, depth: int) -> Section:
        pairs: list[tuple[object, Span, ast.expr]] = []
        if isinstance(node, ast.Dict):
            for key, value in zip(node.keys, node.values, strict=True):
                pairs.append(
                    (
                        key.value if isinstance(key, ast.Constant) else None,
                        self._span(key or value),
                        value,
                    )
                )
        else:
            for keyword in node.keywords:
                pairs.append(
                    (
                        keyword.arg,
                        self._span_at(keyword.lineno, keyword.col_offset, len(keyword.arg or "**")),
                        keyword.value,
                    )
                )
            for argument in node.args:
                pairs.append((None, span, argument))
                if isinstance(argument, ast.Constant | ast.Name | ast.Compare):
                    self._flaw("this value has no key", self._span(argument))
        settings: dict[str, Setting] = {}
        for name, at, value in pairs:
            if name in settings:
                twin = Related(settings[str(name)].span, "first given here")
                self._flaw(
                    f"the key {quote(str(name))} is given twice", at, "remove one of them", twin
                )
            elif isinstance(name, str):
                settings[name] = Setting(name, at, self._value(value, depth + 1))
        return Section(settings, span, is_open=any(name is None for name, _, _ in pairs))

    def _value(self, node: ast.expr, depth: int) -> Value:
        span = self._span(node)
        data: object = Computed.VALUE
        if depth > _DEEPEST:
            pass
        elif isinstance(node, ast.Dict) or _is_dict_call(node):
            data = self._section(node, span._replace(end_column=span.column + 1), depth)
        elif isinstance(node, ast.List | ast.Tuple | ast.Set):
            items = [self._value(item, depth + 1) for item in node.elts]
            if not isinstance(node, ast.Set) or all(item.is_known for item in items):
                data = (
                    Computed.VALUE
                    if any(isinstance(item, ast.Starred) for item in node.elts)
                    else items
                )
                data = SetItems(items) if isinstance(node, ast.Set) else data
        elif isinstance(node, ast.Lambda):
            data = Computed.FUNCTION
        elif isinstance(node, ast.Constant):
            data = node.value
        elif (
            isinstance(node, ast.UnaryOp)
            and isinstance(node.op, ast.USub)
            and isinstance(node.operand, ast.Constant)
        ):
            data = -node.operand.value if isinstance(node.operand.value, int | float) else data
        elif isinstance(node, ast.Name) and node.id in _OTHER_SPELLINGS:
            self._flaw(f"{node.id} is not defined in Python", span, "write True, False or None")
        elif isinstance(node, ast.Name) and callable(getattr(builtins, node.id, None)):
            data = Computed.FUNCTION
        elif _starts_with_unknown_name(node):
            written = self.lines[span.line - 1][span.column - 1 : span.end_column - 1]
            self.unquoted.append(Value(written, span))
        return Value(data, span)


def _starts_with_unknown_name(node: ast.expr) -> bool:
    """To Python, `export`, `sl-dop` and `data/train.mrg` are all expressions."""
    while isinstance(node, ast.BinOp | ast.Attribute):
        node = node.left if isinstance(node, ast.BinOp) else node.value
    return isinstance(node, ast.Name) and node.id not in _IN_SCOPE


def _is_dict_call(node: ast.AST) -> TypeGuard[ast.Call]:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "dict"
