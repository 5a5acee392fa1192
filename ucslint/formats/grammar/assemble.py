"""Putting the files of a grammar together."""

import io
import os
from collections.abc import Sequence
from functools import cache
from typing import Any

from ucslint.formats.folders import Folders
from ucslint.formats.grammar.backtransform import fragment_shapes
from ucslint.formats.reading import Companion
from ucslint.model import limits
from ucslint.model.grammars.grammar import Grammar
from ucslint.model.grammars.symbols import Start, Symbols

_ROLES = {
    "plcfrs": "rules",
    "pcfg": "rules",
    "bracket-fragments": "fragments",
    "discbracket-fragments": "fragments",
}


def assemble_grammar(members: Sequence[Companion], folders: Folders, folder: str | None) -> Grammar:
    by_role = {_ROLES.get(member.format, member.format): member for member in reversed(members)}
    summaries: dict[str, Any] = {role: member.summary for role, member in by_role.items()}
    fragments = by_role.get("fragments")
    rules, lexicon = summaries.get("rules"), summaries.get("lexicon")
    start = _start(by_role["rules"], folders, folder) if "rules" in by_role else None
    return Grammar(
        paths={role: member.source.path for role, member in by_role.items()},
        rules=rules,
        lexicon=lexicon,
        backtransform=summaries.get("backtransform"),
        weights=summaries.get("probs") or (),
        start=start,
        fragment_shapes=lambda: fragments and fragment_shapes(fragments.source),
        _symbols=cache(lambda: Symbols(rules, lexicon, start) if rules else None),
    )


def _start(rules: Companion, folders: Folders, folder: str | None) -> Start | None:
    if rules.start_symbol is not None:
        return Start(rules.start_symbol, "the configuration")
    if folder is None or "params.prm" not in folders.named(folder, "params", ".prm"):
        return None
    from ucslint.formats.params import start_symbol_in

    try:
        with folders.files.open(os.path.join(folder, "params.prm")) as file:
            text = io.TextIOWrapper(file, "utf-8-sig", "replace").read(limits.PARAMS_BYTES)
    except OSError:
        return None
    name = start_symbol_in(text)
    return None if name is None else Start(name, "params.prm")
