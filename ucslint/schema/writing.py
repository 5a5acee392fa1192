"""Writing what was learnt as TOML for people to read and edit."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from textwrap import wrap

from ucslint.schema.globs import globs_for
from ucslint.schema.sections import LeftOut, Ranked, Section
from ucslint.wording import plural, quote, visible

_WIDTH = 100
_MOST_LEFT_OUT = 100
_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_PREAMBLE = "# The schema of this corpus, learnt by `ucslint --init`. Edit it as the scheme grows."
_PURPOSES = {
    "policy/label-inventory": "The labels in use, the commonest first. Any other is an error.",
    "policy/feature-inventory": "The features of each tag, and the values of each feature.",
    "policy/column-inventory": "The labels in the columns that the files add to CoNLL-U.",
    "ud-language": "The language whose lists of features, relations and auxiliaries apply.",
    "policy/root-label": "What stands at the top of each tree.",
    "ucs/schema-required": "The variables that a table must have.",
    "ucs/schema-values": "The values that a variable may have, besides NA.",
}


def as_toml(
    sections: Sequence[Section], relative_paths: Mapping[str, str], exclude: Sequence[str]
) -> str:
    """`relative_paths` has the path of each file from the configuration's folder."""
    tables: list[tuple[Sequence[str], list[Section]]] = [((), [])]
    for section in sections:
        globs: Sequence[str] = ()
        if section.others or section.is_narrow:
            files, others = (
                [relative_paths[p] for p in each] for each in (section.files, section.others)
            )
            globs = globs_for(files, others, narrow=section.is_narrow)
        _table_for(section, globs, tables).append(section)
    lines = [_PREAMBLE, *(["", *_assignment_lines("exclude", exclude)] if exclude else [])]
    for globs, sections_here in tables:
        if globs:
            lines += ["", "[[overrides]]", *_assignment_lines("files", globs)]
        for section in sorted(sections_here, key=lambda section: section.rule is not None):
            lines += _section(section, "overrides.options" if globs else "options")
    return "\n".join(lines) + "\n"


def _table_for(
    section: Section, globs: Sequence[str], tables: list[tuple[Sequence[str], list[Section]]]
) -> list[Section]:
    """Sections with the same globs share a table, unless a later table would overrule one."""
    for own, sections in reversed(tables) if globs else tables[:1]:
        if own == globs:
            return sections
        if any(each.rule == section.rule for each in sections):
            break
    tables.append((globs, []))
    return tables[-1][1]


def described(each: LeftOut) -> str:
    times = "once" if each.times == 1 else plural(each.times, "time")
    return f"the {each.kind} {quote(each.name)} ({times}), perhaps for {quote(each.meant)}"


def _section(section: Section, table: str) -> Iterator[str]:
    if section.rule is not None:
        yield from ("", f"# {_PURPOSES[section.rule]}", f"[{table}.{_key(section.rule)}]")
    elif not section.is_narrow:
        yield ""
    for key in dict.fromkeys(["", *section.settings, *section.remarks]):
        for line in section.remarks.get(key, "").splitlines():
            yield from wrap(visible(line), _WIDTH, initial_indent="# ", subsequent_indent="# ")
        if (value := section.settings.get(key)) is not None:
            yield from _assignment_lines(key, value)
    if section.left_out:
        yield "# Left out, since they look mistyped. Add those that are right."
        yield from (f"#   {described(each)}" for each in section.left_out[:_MOST_LEFT_OUT])
        if len(section.left_out) > _MOST_LEFT_OUT:
            yield f"#   and {len(section.left_out) - _MOST_LEFT_OUT:,} more"


def _assignment_lines(key: str, value: object) -> list[str]:
    """A table of lists is written with dotted keys, so that each list has its own lines."""
    if isinstance(value, Mapping) and key != "open":
        entries = (_assignment_lines(f"{key}.{_key(name)}", each) for name, each in value.items())
        return [line for lines in entries for line in lines]
    if not isinstance(value, list | tuple):
        return [f"{key} = {_inline(value)}"]
    usual, rare = value if isinstance(value, Ranked) else (value, ())
    line = f"{key} = [{', '.join(map(_string, usual))}]"
    if not rare and len(line) <= _WIDTH:
        return [line]
    tail = ["  # Rare, and worth a look:", *_wrapped_items(rare)] if rare else []
    return [f"{key} = [", *_wrapped_items(usual), *tail, "]"]


def _wrapped_items(names: Iterable[str]) -> list[str]:
    lines: list[str] = []
    for item in (f" {_string(name)}," for name in names):
        if not lines or len(lines[-1]) + len(item) > _WIDTH:
            lines.append(" ")
        lines[-1] += item
    return lines


def _inline(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{_key(k)} = {_inline(v)}" for k, v in value.items()) + " }"
    return _string(value) if isinstance(value, str) else str(value)


def _key(name: str) -> str:
    return name if _BARE_KEY.fullmatch(name) else _string(name)


def _string(text: str) -> str:
    """A TOML string. Invisible characters are escaped even where TOML allows them."""
    plain = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "".join(each if each.isprintable() else _escape(each) for each in plain) + '"'


def _escape(character: str) -> str:
    code = ord(character)
    return f"\\u{code:04X}" if code <= 0xFFFF else f"\\U{code:08X}"
