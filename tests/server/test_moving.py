"""The audit's findings stay at their lines while a text is edited. Each letter is a line."""

import pytest

from ucslint import Suggestion
from ucslint.findings.results import Diagnostic
from ucslint.findings.suggestion import Edit
from ucslint.server.moving import moved


def finding_at(line, *edited_lines):
    edits = tuple(Edit(each, 1, each, 2, "y") for each in edited_lines)
    place = {"line": line, "column": 1, "end_line": line, "end_column": 2}
    suggestion = Suggestion("mend it", edits)
    return Diagnostic(
        path="a", rule="audit/tag", severity="warning", message="", suggestion=suggestion, **place
    )


@pytest.mark.parametrize(
    ("saved", "line", "edited", "new_line"),
    [
        ("AxBxC", 4, "AxBxC", 4),
        ("AxBxC", 4, "NNAxBxCN", 6),
        ("AxBxC", 4, "BxC", 2),
        ("AxBxC", 4, "BxCAx", 2),
        ("AxBxC", 4, "AxBNxC", 5),
        ("AaxbB", 3, "AcxdB", 3),
        ("xxx", 2, "xxx", 2),
        ("AxBxC", 4, "AxByC", None),
        ("AxBxC", 4, "Ax", None),
        ("AxBxC", 4, "", None),
        # Its sentence is gone, and the next one has the same line in the same place.
        ("ABxCDxE", 3, "ADxE", None),
    ],
)
def test_a_finding_goes_with_its_line(saved, line, edited, new_line):
    found = list(moved([finding_at(line, line)], saved, edited))
    assert found == ([finding_at(new_line, new_line)] if new_line else [])


def test_a_suggestion_is_dropped_if_another_of_its_lines_has_changed():
    [found] = moved([finding_at(3, 1, 3)], "AxB", "NxB")
    assert (found.line, found.suggestion) == (3, None)
