"""The report, in a real browser."""

import base64
import codecs
import os
import re
import shutil

import pandas as pd
import pytest

from becsat import generate_formula
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.report.contents import CONTENTS, PAPER
from becsat.report.exhibit import name_of
from tests.workflow.running import MARKUP

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
CHROMIUM = os.environ.get("BECSAT_BROWSER") or shutil.which("chromium")
pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="there is no chromium on PATH, and BECSAT_BROWSER names no browser"
)


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def visit(browser, whole_run, tmp_path):
    """Open a copy that has no other file beside it; any error, dialog or request fails the test."""
    copy, troubles = shutil.copy(whole_run / "reports" / "report.html", tmp_path / "r.html"), []

    def visit(width=1300, **options):
        page = browser.new_page(viewport={"width": width, "height": 850}, offline=True, **options)
        page.on("console", lambda message: troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda sent: sent.url == copy.as_uri() or troubles.append(sent.url))
        page.goto(copy.as_uri())
        return page

    yield visit
    assert not troubles


def drawn_links(page, side=0):
    script = "paths => paths.map(path => [+path.dataset.from, +path.dataset.to])"
    return page.locator(".stage").nth(side).locator(".link").evaluate_all(script)


def test_the_player_steps_by_keyboard_and_ends_at_pythons_graph(visit):
    graph = grow_graph(generate_formula(3, 6, 10), Model(head_start=True), derive_seed(1, "player"))
    links = list(
        map(list, zip(graph.clauses[graph.sources], graph.clauses[graph.targets], strict=True))
    )
    page = visit()
    page.focus("#forward")
    for made in range(1, 10):
        page.keyboard.press("Enter")
        assert drawn_links(page) == links[:made]
        assert page.locator(".chance").count() == made
        assert page.inner_text(".levels").count("●") == 2 * made
    assert f"The winner is C{graph.clauses[graph.winner]}," in page.inner_text(".story")
    page.click("#back")
    assert drawn_links(page) == links[:-1]


def test_the_twins_play_to_the_same_graph_from_different_clauses(visit):
    page = visit()
    page.clock.install()
    page.select_option("#scene", "2")
    page.click("#play")
    page.clock.run_for(60_000)
    assert len(drawn_links(page, 0)) == 23
    assert drawn_links(page, 0) == drawn_links(page, 1)
    one, other = (text.partition("=")[2] for text in page.locator(".story").all_inner_texts())
    assert (one != other, page.inner_text("#play")) == (True, "Play")


def test_every_link_resolves_and_gives_the_runs_own_file(visit, whole_run):
    page, offered = visit(), set()
    files = {}
    for path in (whole_run / "reports").rglob("*.*"):
        files.setdefault(path.name, []).append(path.read_bytes())
    script = "links => links.map(link => [link.getAttribute('href'), link.download])"
    for address, name in page.locator("a").evaluate_all(script):
        if name:
            content = base64.b64decode(address.partition(",")[2])
            assert content.startswith(codecs.BOM_UTF8) == name.endswith(".csv")
            assert content.removeprefix(codecs.BOM_UTF8) in files[name]
            offered.add(name)
        else:
            assert page.locator(f"[id='{address.removeprefix('#')}']").count() == 1, address
    assert {name for name in files if not name.endswith((".png", ".html", ".yaml"))} == offered
    with page.expect_download() as download:
        page.click("#table2 a[download='table2.csv']")
    assert len(pd.read_csv(download.value.path())) == 9


@pytest.mark.parametrize("width", [390, 1300])
def test_the_page_never_scrolls_sideways_and_its_contents_stay_in_reach(visit, width):
    page = visit(width)
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    for scene in range(page.locator("#scene option").count()):
        page.select_option("#scene", str(scene))
        page.press("#position", "End")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.locator("#run").scroll_into_view_if_needed()
    assert page.locator("nav").bounding_box()["y"] == 0


def test_without_javascript_all_but_the_player_is_there(visit, whole_run):
    page = visit(java_script_enabled=False)
    text = page.text_content("main").replace(page.text_content("pre"), "")
    assert not page.is_visible("#player")
    assert "its verdicts are not about the paper" in page.inner_text("header")
    for row in pd.read_csv(whole_run / "reports" / "conclusions.csv").itertuples():
        assert row.conclusion in page.inner_text("header")
    assert all(page.is_visible(f"#{name_of(entry.module)}") for entry in CONTENTS[PAPER])
    assert all(len(image.get_attribute("alt")) > 30 for image in page.locator("img").all())
    assert not re.search(r"\b(nan|None|inf|NA)\b", text)
    assert not re.search("_", " ".join(page.locator("th").all_text_contents()))
    assert (whole_run / "reports" / "report.html").stat().st_size < 8 * 10**6


def test_a_link_unfolds_its_claim_and_our_own_tests_read_yes_and_no(visit):
    page = visit()
    assert not page.is_visible("#claim-graphs-decide")
    page.click("#twins .verdicts a")
    page.wait_for_selector("#claim-graphs-decide")
    assert page.inner_text("#claim-graphs-decide .verdict >> nth=0") == "no"
    assert page.text_content("#claim-solved-counts .tally >> nth=0").endswith(" of 9")


def test_a_files_name_stays_text_in_the_table_and_in_the_player(visit):
    page = visit()
    assert MARKUP in page.inner_text("#own table")
    page.select_option("#scene", label=f"Your file {MARKUP}")
    page.press("#position", "End")
    assert len(drawn_links(page)) == 2


def test_it_prints_with_its_rules_and_without_its_controls(visit):
    page = visit(720)
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.is_visible("#claim-locus table")
    assert not any(map(page.is_visible, ("nav", "#player")))
    assert page.evaluate("document.documentElement.scrollWidth") <= 720
    assert page.pdf().startswith(b"%PDF")
