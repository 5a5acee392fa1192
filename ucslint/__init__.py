"""A linter for treebanks, CoNLL files, UCS cooccurrence data sets and disco-dop's grammars.

The public API is what the manual documents of this module, `ucslint.model`, `ucslint.wording` and
`ucslint.testing`. Everything else may change.
"""

from ucslint.api import lint_paths, lint_text, safe_matcher
from ucslint.errors import UsageError
from ucslint.findings.conventions import Convention, Fault, Habit
from ucslint.findings.finding import Batch, Finding, Fix, Related, Span
from ucslint.findings.folding import Group, once, throughout
from ucslint.findings.results import Diagnostic, FileResult, Location, Report
from ucslint.findings.suggestion import Edit, Suggestion
from ucslint.plugins.declaration import Example, Rule, rule
from ucslint.version import __version__

__all__ = [
    "Batch",
    "Convention",
    "Diagnostic",
    "Edit",
    "Example",
    "Fault",
    "FileResult",
    "Finding",
    "Fix",
    "Group",
    "Habit",
    "Location",
    "Related",
    "Report",
    "Rule",
    "Span",
    "Suggestion",
    "UsageError",
    "__version__",
    "lint_paths",
    "lint_text",
    "once",
    "rule",
    "safe_matcher",
    "throughout",
]
