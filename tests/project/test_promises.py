"""Whatever a release has offered stays."""

from tests.project.promises import RECORD, model_modules, offered, promised


def test_nothing_on_record_is_gone():
    assert set(RECORD.read_text().splitlines()) - set(offered(model_modules())) == set()


def test_all_that_is_documented_is_on_record():
    new = set(promised()) - set(RECORD.read_text().splitlines())
    assert new == set(), "run `python -m tests.project.promises`"
