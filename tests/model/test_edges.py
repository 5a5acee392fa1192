"""Reading the enhanced dependencies of CoNLL-U."""

import pytest

from ucslint.model.dependencies.conll import edges_of


@pytest.mark.parametrize(
    ("deps", "edges"),
    [
        ("_", ()),
        ("0:root", (("0", "root"),)),
        ("2:obl:in|3.1:x:4:y", (("2", "obl:in"), ("3.1", "x:4:y"))),
        *[(odd, None) for odd in ("", "|", "1:a|", "|1:a", "1:a||2:b", "1:", "01:a", "x1:a")],
        *[(odd, None) for odd in ("1:a b", "1:a 2:b", "1:a|_", "1.0:a", "1:a\n")],
    ],
)
def test_a_field_is_a_list_of_edges_or_none_at_all(deps, edges):
    assert edges_of(deps) == edges
