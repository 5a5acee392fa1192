"""The documentation says what the program does."""

import pkgutil
import re
from dataclasses import fields
from functools import cache

import pytest

from tests.running import GOOD_TREE, ROOT
from ucslint import model
from ucslint.cli.arguments import build_parser
from ucslint.config.settings import Settings
from ucslint.formats.catalog import FORMATS
from ucslint.model import limits
from ucslint.plugins.registry import Registry
from ucslint.report.reference import pages

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = {path.name: path.read_text(encoding="utf-8") for path in PAGES}
PROSE = "\n".join(text for name, text in TEXT.items() if name != "rules.md")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", TEXT[page], re.M | re.S)


def test_the_rule_reference_is_current():
    docs = ROOT / "docs"
    stored = {
        path.relative_to(docs).as_posix(): path.read_text(encoding="utf-8")
        for path in (docs / "rules.md", *docs.glob("rules/*"))
    }
    assert stored == pages(Registry()), "see the comment at the top of docs/rules.md"


def test_the_readme_shows_a_real_report(cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    command, _, report = blocks("README.md", "console")[0].partition("\n")
    assert cli(*command.split()[2:]).out == report


def test_ci_runs_the_readmes_test_command():
    assert blocks("README.md", "sh")[1].strip() in (ROOT / ".ci" / "run").read_text()


def test_each_option_key_and_format_is_documented():
    options = [name for action in build_parser()._actions[1:] for name in action.option_strings]
    assert [name for name in options if f"`{name}" not in TEXT["usage.md"]] == []
    keys = [field.name.replace("_", "-") for field in fields(Settings)]
    assert [key for key in keys if f"`{key}`" not in TEXT["configuration.md"]] == []
    suffixes = [suffix for format in FORMATS.values() for suffix in format.all_suffixes]
    assert [name for name in (*FORMATS, *suffixes) if f"`{name}`" not in TEXT["input.md"]] == []


def test_the_stated_limits_are_the_real_ones():
    for name, value in vars(limits).items():
        if name.isupper() and name != "MIB":
            assert (
                f"| {value // limits.MIB} MiB" if name.endswith("BYTES") else f"| {value:,}"
            ) in TEXT["input.md"]


def test_each_rule_that_is_mentioned_exists():
    names = Registry().names
    families = "|".join({name.partition("/")[0] for name in names})
    assert set(re.findall(rf"[`\"]((?:{families})/[a-z-]+)[`\"]", "\n".join(TEXT.values()))) <= set(
        names
    )
    assert [name for name in names if name.startswith("ucs/") and f"`{name}`" not in PROSE] == []


def without_code_blocks(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


@cache
def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", without_code_blocks(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(
    "page", [*PAGES, *sorted(ROOT.glob("docs/rules/*"))], ids=lambda path: path.name
)
def test_links_and_their_anchors_lead_somewhere(page):
    broken = []
    for link in re.findall(r"\]\(([^):]+)\)", without_code_blocks(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_files_that_a_whole_family_shares_are_shown_once_on_its_page(cli):
    assert pages(Registry())["rules/ud-language.md"].count("`feats.json`:") == 1
    assert "`feats.json`:" in cli("--explain", "ud-language/copula").out


def test_the_architecture_names_each_folder():
    folders = {path.parent.name for path in ROOT.glob("ucslint/*/__init__.py")}
    assert set(re.findall(r"^\| `ucslint/(\w+)/`", TEXT["architecture.md"], re.M)) == folders


@pytest.mark.parametrize(
    "config",
    [
        block
        for page in ("configuration.md", "schema.md", "ucs.md", "treebanks.md", "grammars.md")
        for block in blocks(page, "toml")
    ],
)
def test_each_configuration_shown_is_valid(config, write, cli):
    write("ucslint.toml", config)
    write("a.mrg", GOOD_TREE)
    assert cli("a.mrg", "--write-baseline", "known.json").code == 0


def test_the_rule_shown_is_the_example_package():
    assert (
        blocks("writing-a-rule.md", "python")[0]
        == (ROOT / "examples" / "plugin" / "example_rules.py").read_text()
    )


def test_the_model_says_where_each_of_its_modules_belongs():
    modules = {each.name for each in pkgutil.iter_modules(model.__path__)} - {"_former_paths"}
    assert set(re.findall(r"`(\w+)`", model.__doc__)) == modules


@pytest.mark.parametrize(
    "path", ["rules/policy/continuous.py", "ucslint/report/formats/concise.py"]
)
def test_the_files_that_contributors_are_shown_are_the_real_ones(path):
    assert (ROOT / path).read_text() in blocks("CONTRIBUTING.md", "python")
