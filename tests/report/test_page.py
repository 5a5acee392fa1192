"""The HTML report, as text and in Chromium. One test has the browser, so that it starts once."""

import io
import re
import shutil
from random import Random
from xml.etree import ElementTree

import pytest

from tests.report.samples import SAGA, arcs, diagnostic, report_of, tangle, tree
from tests.running import GOOD_TREE
from ucslint.findings.results import Excerpt
from ucslint.findings.views import RowView
from ucslint.plugins.registry import Registry
from ucslint.report import Options, write_report
from ucslint.report.formats import html

HOSTILE = '"><img/src=x/onerror=alert`1`></text></svg><script>alert`1`</script>&amp;'


def page_of(diagnostics, hidden=0, out=None):
    out = out or io.StringIO()
    write_report("html", report_of(diagnostics, hidden), out, Options(Registry()))
    out.seek(0)
    return out.read()


def test_a_clean_run_has_a_page(write, cli):
    write("a.mrg", GOOD_TREE)
    outcome = cli("--output-format", "html")
    assert (outcome.code, "<article" in outcome.out) == (0, False)
    assert "no errors or warnings" in outcome.out


def test_the_page_replaces_that_of_the_last_run(write, cli):
    write("a.mrg", GOOD_TREE)
    assert [cli("--output-format", "html", "--output-file", "a.html").code for _ in "12"] == [0, 0]


def test_it_says_what_it_left_out_and_keeps_the_rare_rule(monkeypatch):
    monkeypatch.setattr(html, "MOST_FINDINGS", 10)
    monkeypatch.setattr(html, "_ROOM_FOR_WHOLE_SENTENCES", 1)
    many = [diagnostic(line=n, view=tree(SAGA)) for n in range(1, 30)]
    page = page_of([*many, diagnostic("the rare one", rule="tree/cycle")], hidden=7)
    assert (page.count("<article"), "the rare one" in page) == (10, True)
    assert re.findall("Left out: (.{24})", page) == [
        "7 findings beyond the ca",
        "20 findings of the most ",
        "the drawing of the whole",
    ]


def test_any_sentence_is_well_formed_svg():
    page = page_of([diagnostic(view=tangle(Random(seed))) for seed in range(100)])
    drawings = re.findall('<svg role="img".*?</svg>', page)
    assert len(drawings) >= 100
    assert all(int(ElementTree.fromstring(each).get("width")) > 0 for each in drawings)


def test_a_right_to_left_sentence_runs_from_the_right():
    page = page_of([diagnostic(view=tree("(S (!A שלום) (B עולם))"))])
    first, second = (int(x) for x in re.findall(r'<text x="(\d+)"[^>]*class="word', page))
    assert (first > second, 'dir="rtl"' in page) == (True, True)


def test_the_page_survives_another_output_encoding():
    out = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    assert "&#254;&#29483;" in page_of([diagnostic("þ猫")], out=out)


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_in_chromium(tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    hostile = {"excerpts": (Excerpt(1, HOSTILE, 2, 9, HOSTILE, False, False),)}
    findings = [
        diagnostic("pair", view=tree(SAGA), counterpart=tree("(S (!B b))"), certainty=9),
        diagnostic(HOSTILE, HOSTILE, view=tree(f"({HOSTILE} (!A {HOSTILE}))"), **hostile),
        diagnostic("row", view=RowView([HOSTILE], [HOSTILE], range(1)), rule="ucs/signature"),
        diagnostic("arcs", view=arcs("<b>/<i>/0/<u> Ugla/N/1/x", 1), rule="dependency/head"),
        *(diagnostic(f"filler{n}.", f"{n % 50}.psd", n, certainty=0) for n in range(1996)),
    ]
    path = tmp_path / "report.html"
    path.write_text(page_of(findings), encoding="utf-8")
    with playwright.sync_playwright() as driver:
        flags = ["--disable-gpu", "--disable-quic"]
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
        page, events = browser.new_page(), []
        page.set_default_timeout(120_000)
        for name in ("request", "console", "pageerror", "dialog"):
            page.on(name, lambda event: events.append(event))
        page.goto(path.as_uri())
        for check in (_text_stays_text, _filters, _keys, _looks):
            check(page)
        assert [getattr(each, "url", each) for each in events] == [path.as_uri()]
        browser.close()


def _shown(page):
    return page.eval_on_selector_all("article:not([hidden])", "all => all.map(each => each.id)")


def _style(page, selector, name):
    return page.eval_on_selector(selector, f"each => getComputedStyle(each).{name}")


def _text_stays_text(page):
    assert page.locator("img, script, svg b, svg i, svg u").count() == 1
    assert HOSTILE in page.text_content("#f3 h3")
    assert page.get_attribute("#f3", "data-file") == HOSTILE
    assert "default-src 'none'" in page.get_attribute("meta[http-equiv]", "content")


def _filters(page):
    assert len(_shown(page)) == 2000
    page.fill("[name=words]", "UGLA")
    assert (_shown(page), page.text_content("#count")) == (
        ["f2"],
        "1 of 2,000 findings match: ugla.",
    )
    page.click("button[value='ucs/signature']")
    assert _shown(page) == ["f1"]
    page.keyboard.press("Escape")
    page.wait_for_selector("#f2000:not([hidden])", state="attached")


def _keys(page):
    page.keyboard.press("/")
    page.keyboard.insert_text("a.psd")
    for key in ("Enter", "j", "j", "k", "j", "w"):
        page.keyboard.press(key)
    assert page.evaluate("document.activeElement.id") == "f4"
    assert page.locator("#f4 details[open] .mark").all_text_contents() == ["PP"]


def _looks(page):
    here, usual = (page.locator(f"#f4 figure.{kind}").bounding_box() for kind in ("here", "usual"))
    assert (here["y"], here["x"] < usual["x"]) == (usual["y"], True)
    light = _style(page, "body", "backgroundColor"), _style(page, "#f4 text", "fill")
    page.emulate_media(color_scheme="dark")
    assert _style(page, "body", "backgroundColor") != light[0]
    assert _style(page, "#f4 text", "fill") != light[1]
    page.emulate_media(media="print")
    assert _style(page, "body", "backgroundColor") == light[0]
    assert (page.is_visible("[name=words]"), page.is_visible("#count")) == (False, True)
    assert _style(page, "#f4", "contentVisibility") == "visible"
