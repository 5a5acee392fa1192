"""The patterns of a configuration as rules. Lark is imported only if there are any."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from ucslint.config.convert import Keys, SettingError
from ucslint.config.settings import Pattern, Settings
from ucslint.errors import UsageError
from ucslint.model.sentence import Columns
from ucslint.plugins.declaration import Example, Matches, Rule, rule
from ucslint.wording import quote, visible

# Each --find is the rule project/find, so its baseline entries would hide later searches' matches.
SEARCH_IS_NOT_RECORDED = (
    "no baseline records the matches of --find; make it a pattern in the configuration"
)


def patterns_of(settings: Settings) -> list[Pattern]:
    return [each for layer in (settings, *settings.overrides) for each in layer.patterns]


def validate_patterns(patterns: Sequence[Pattern], keys: Keys) -> None:
    """Raise `SettingError` at the first name, pattern or example that is wrong."""
    names = set()
    for number, pattern in enumerate(patterns):
        name, at = pattern.name, (*keys, number)
        if not re.fullmatch(r"[a-z][a-z0-9-]*", name):
            message = f"a pattern's name is in lower case, as in two-subjects, not {quote(name)}"
            raise SettingError((*at, "name"), message, offset=0)
        if name in names:
            raise SettingError((*at, "name"), f"two patterns are called {quote(name)}", offset=0)
        names.add(name)
        if not pattern.message.strip():
            raise SettingError(
                (*at, "message"), "the message is empty; say what is wrong", offset=0
            )
        _check_match_and_examples(pattern, at)


def search_for(text: str, settings: Settings) -> Settings:
    """The settings for `--find`: its pattern runs, and of the other rules only those selected."""
    from ucslint.patterns.errors import PatternError
    from ucslint.patterns.query import query_of

    try:
        query_of(text)
    except PatternError as error:
        lines = text[: error.offset].split("\n")
        place = f"line {len(lines)}, " * ("\n" in text.strip()) + f"column {len(lines[-1]) + 1}"
        raise UsageError(f"--find {quote(text)}, {place}: {error}") from error
    message = f"a match of {' '.join(text.split())}"
    pattern = Pattern(name="find", match=text, message=message, severity="warning")
    return replace(
        settings,
        patterns=(pattern,),
        select=(*(settings.select or ()), pattern.rule_name),
        severity={pattern.rule_name: pattern.severity},
    )


@lru_cache(1024)
def rule_of(pattern: Pattern) -> Rule:
    """The rule of a pattern that has been validated."""
    from ucslint.patterns.query import query_of

    query = query_of(pattern.match, pattern.suggest)
    message, advice = (visible(" ".join(text.split())) for text in (pattern.message, pattern.help))

    def check(block: Columns) -> Iterator[Matches]:
        yield query.findings(block, pattern.rule_name, message, advice)

    match = "\n".join(visible(" ".join(line.split())) for line in pattern.match.strip().split("\n"))
    check.__doc__ = (
        f"A pattern of this project: {message}\n\n"
        f"Each match of this is a finding:\n\n```text\n{match}\n```"
        + (f"\n\nHelp: {advice}" if advice else "")
        + (f"\n\nIt suggests `{visible(pattern.suggest.strip())}`." if pattern.suggest else "")
    )
    return rule(
        pattern.rule_name,
        on=query.on,
        formats=query.formats,
        severity=pattern.severity,
        valid=_example(query.example_name, pattern.valid),
        invalid=_example(query.example_name, pattern.invalid),
    )(check)


def _example(name: str, text: str | None) -> Example:
    return Example("", "") if text is None else Example(name, text)


def _check_match_and_examples(pattern: Pattern, keys: Keys) -> None:
    from ucslint.patterns.errors import PatternError, SuggestError
    from ucslint.patterns.examples import check_example
    from ucslint.patterns.query import query_of

    key, should_mend = "match", pattern.suggest is not None
    try:
        query = query_of(pattern.match, pattern.suggest)
        for key, text in (("valid", pattern.valid), ("invalid", pattern.invalid)):
            if text is not None:
                check_example(query, text, should_match=key == "invalid", should_mend=should_mend)
    except (PatternError, UsageError) as error:
        key = "suggest" if isinstance(error, SuggestError) else key
        offset = error.offset if isinstance(error, PatternError) else 0
        raise SettingError((*keys, key), f"{pattern.rule_name}: {error}", offset=offset) from error
