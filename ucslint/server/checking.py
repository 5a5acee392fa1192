"""Checking an editor's text as the command line would check its file."""

import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ucslint.config.selection import ActiveRule
from ucslint.config.settings import Invocation
from ucslint.engine.plan import RuleSet
from ucslint.engine.processor import UnfitProcessor
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError
from ucslint.findings.results import FileResult
from ucslint.server.text import Text
from ucslint.storage.atomic import Stamps, stamps


class Checked(NamedTuple):
    """What came of checking a text. `rules` are all that are on for it, by name.

    With a `settings_error`, such as a broken configuration, the text could not be checked.
    """

    text: Text
    result: FileResult
    rules: Mapping[str, ActiveRule] = {}
    settings_error: str | None = None

    @property
    def wants_audit(self) -> bool:
        return any(active.rule.across_files for active in self.rules.values())


class Outdated(BaseException):
    """Ends a check whose text has changed. An `Exception` would be taken for a rule's crash."""


class Checker:
    """Checks one file again and again, and keeps its settings until they change on disk."""

    def __init__(self, invocation: Invocation, path: str) -> None:
        self.path = path
        # The text stands in for the file as standard input would. It is checked in this process.
        self._invocation = invocation._replace(
            settings=replace(invocation.settings, jobs=1, skip_unknown=True),
            paths=("-",),
            stdin_filename=path,
        )
        self._session: Session | None = None
        self._stamps: Stamps = {}

    @property
    def has_settings(self) -> bool:
        """False if they could not be read. It is then not known which files they come from."""
        return self._session is not None

    def inputs_have_changed(self) -> bool:
        """Whether a configuration, the baseline or a companion differs since the last check."""
        known = self._stamps
        return stamps(known) != known

    def load_settings(self) -> str | None:
        """Read the settings anew, and say what is wrong with them."""
        try:
            self._load()
        except UsageError as error:
            return str(error)
        return None

    def check(self, text: Text, is_outdated: Callable[[], bool]) -> Checked:
        """Raises `Outdated` as soon as it notices that the result is no longer wanted."""

        def stop_if_outdated(done: int, total: int) -> None:
            if is_outdated():
                raise Outdated

        try:
            session = self._session
            if session is None or self.inputs_have_changed():
                session = self._load()
            return self._check(session, text, stop_if_outdated)
        except (UsageError, UnfitProcessor) as error:
            return Checked(text, FileResult(self.path, "failed"), settings_error=str(error))

    def _load(self) -> Session:
        self._session, self._stamps = None, {}
        session = _OneFileSession(self._invocation)
        session.discover()
        session.plan(self.path)
        self._session, self._stamps = session, stamps(session.settings_paths())
        return session

    def _check(self, session: Session, text: Text, progress: Callable[[int, int], None]) -> Checked:
        [target] = session.discover()
        target = target._replace(
            size=len(text.data), stream=text.open, opened=text.source(target.path)
        )
        results = {each.path: each for each in run(session, [target], progress).files}
        result = results.pop(target.path)
        self._stamps = stamps(map(os.path.abspath, results)) | self._stamps  # its companions
        rules = session.plan(self.path).rules(result.format).by_name if result.format else {}
        return Checked(text, result, rules)


class _OneFileSession(Session):
    """Leaves out the rules that compare the files of a corpus. `audit_process.py` runs those."""

    def __init__(self, invocation: Invocation) -> None:
        super().__init__(invocation)
        self._rules_for_one_file: dict[RuleSet, RuleSet] = {}

    def rules_of(self, target: Target) -> RuleSet:
        assert target.format is not None
        rules = super().rules_of(target)
        if rules not in self._rules_for_one_file:
            kept = {
                name: each for name, each in rules.by_name.items() if not each.rule.across_files
            }
            self._rules_for_one_file[rules] = RuleSet(kept, target.format.name)
        return self._rules_for_one_file[rules]
