"""Files that belong together: how they are found by their stem, and the model they make."""

import os
from collections.abc import Sequence

from ucslint.formats.folders import Folders
from ucslint.formats.names import stem_and_suffix
from ucslint.formats.reading import Companion, SharedModel
from ucslint.source.compression import split_suffix

# The suffixes of each role, in order of preference.
_RULES = (".rules", ".gram", ".grammar")
_GRAMMAR = (_RULES, (".lex", ".lexicon"), (".backtransform",), (".fragments",), (".probs.npz",))
_COMPACT = ((".index",), (".data.dz",))
_ROLE_OF = {"plcfrs": 0, "pcfg": 0, "lexicon": 1, "backtransform": 2, "probs": 4}
_FRAGMENTS, _BACKTRANSFORM = 3, 2


def companions_of(folders: Folders, folder: str, name: str, format: str) -> list[str]:
    """The names of the files beside `name` that play the other roles."""
    stem, suffix = stem_and_suffix(name)
    if format == "alpinocompact":
        roles: Sequence[tuple[str, ...]] = _COMPACT
        own = 0 if suffix == ".index" else 1
    else:
        roles, own = _GRAMMAR, _ROLE_OF.get(format, _FRAGMENTS)
    found = {own: name}
    for role, suffixes in enumerate(roles):
        names = [n for each in suffixes for n in folders.named(folder, stem, each) if n != name]
        if names and role != own:
            # Of `g.lex` and `g.lex.gz`, take the one that is stored like the file in hand.
            found[role] = min(names, key=lambda n: split_suffix(n)[1] != split_suffix(name)[1])
    # Fragments belong to a grammar only if that has a backtransform.
    if roles is _GRAMMAR and _BACKTRANSFORM not in found:
        if own == _FRAGMENTS:
            return []
        found.pop(_FRAGMENTS, None)
    return [found[role] for role in sorted(found) if role != own]


def stem_of(path: str) -> tuple[str, str]:
    """What the path of a file has in common with those of any companions."""
    folder, name = os.path.split(path)
    return folder, stem_and_suffix(name)[0]


def assemble(
    members: Sequence[Companion], folders: Folders, folder: str | None
) -> dict[str, SharedModel]:
    """The model of a grammar or a compact corpus, by the path of each file that is shown it.

    `folder` is where the members lie, if they have a place.
    """
    if any(member.format == "alpinocompact" for member in members):
        from ucslint.formats.xml.compact import assemble_corpus

        return assemble_corpus(members)
    if any(member.format in ("plcfrs", "pcfg", "backtransform") for member in members):
        from ucslint.formats.grammar.assemble import assemble_grammar

        grammar = assemble_grammar(members, folders, folder)
        return {member.source.path: grammar.shown_to(member.format) for member in members}
    return {}
