"""The decorator and options that these rules share. The options select a `Language`."""

import os
import re
from dataclasses import dataclass
from functools import cached_property, partial
from importlib.util import find_spec
from pathlib import Path

from ucslint import UsageError, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.wording import quote

from ._lists import WHERE_TO_GET, Language, Lists, lists_in

_NAME_WITH_LANGUAGE = re.compile(r"([a-z]{2,3})(?:_\w+)?-ud[-.]")


@dataclass(frozen=True)
class Options:
    language: str | None = None
    data: Path | None = None

    def for_file(self, path: str) -> Language:
        """What the checks get in place of the options."""
        in_name = _NAME_WITH_LANGUAGE.match(os.path.basename(path))
        code = self.language or (in_name[1] if in_name else None)
        if code is None:
            raise UsageError(
                f"{path}: ud-language does not know its language; set language under "
                "[options.ud-language], or give it a name such as ga_idt-ud-dev.conllu"
            )
        if language := self._lists.language(code):
            return language
        raise UsageError(
            f"{path}: the lists in {self._lists.folder} have no language {quote(code)}; set "
            'language under [options.ud-language] to a code such as "en", or get newer lists'
        )

    @cached_property
    def _lists(self) -> Lists:
        return lists_in(self.data or _installed_folder())


def _installed_folder() -> Path:
    """Where udtools has its lists. Finding a package does not import it."""
    package = find_spec("udtools")
    if package is None or package.origin is None:
        raise UsageError(f"ud-language needs the lists of the UD validator; {WHERE_TO_GET}")
    return Path(package.origin).with_name("data")


language_rule = partial(rule, on=ConllSentence, enabled=False, options=Options)
