"""What a rule author imports."""

import doctest
import subprocess
import sys

import pytest

from ucslint import model


@pytest.mark.parametrize(
    "name", ["Tree", "Nodes", "DependencySentence", "Tokens", "Header", "Rows", "Table", "Grammar"]
)
def test_the_example_in_the_docstring_works(name):
    kind = getattr(model, name)
    names = vars(sys.modules[kind.__module__])
    example = doctest.DocTestParser().get_doctest(kind.__doc__, dict(names), name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert (failed, attempted > 2) == (0, True)


def test_only_the_models_of_frames_import_polars():
    program = (
        "import sys; from ucslint.model import DependencySentence, Header, Nodes, Tokens, Tree\n"
        "assert 'polars' not in sys.modules\n"
        "from ucslint.model import Rows; assert 'polars' in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_a_released_path_gives_the_same_objects():
    import ucslint.model.rows
    from ucslint.model import tree
    from ucslint.model.passage import Passage

    assert (tree.Tree, ucslint.model.rows.Rows, Passage) == (
        model.Tree,
        model.Rows,
        model.TextBlock,
    )


def test_an_unknown_name_is_an_error():
    with pytest.raises(ImportError):
        from ucslint.model import Forest  # noqa: F401
