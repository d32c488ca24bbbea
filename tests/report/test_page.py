"""The report, in a real browser."""

import base64
import codecs
import os
import re
import shutil

import pandas as pd
import pytest

from becsat import generate_formula
from becsat.claims.theses import CLAIMS, THESES
from becsat.cli.comparing.command import compare_runs
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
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

    def visit(width=1300, height=850, fragment="", **options):
        page = browser.new_page(
            viewport={"width": width, "height": height}, offline=True, **options
        )
        page.on("console", lambda message: troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.on(
            "request", lambda sent: sent.url.startswith(copy.as_uri()) or troubles.append(sent.url)
        )
        page.goto(copy.as_uri() + fragment)
        return page

    yield visit
    assert not troubles


def unfold(page):
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return page


def those_that(page, selector, condition):
    """Give the start of each element's text for which a condition on `it` holds."""
    script = f"all => all.filter(it => {condition}).map(it => it.textContent.slice(0, 60))"
    assert page.locator(selector).count()
    return page.locator(selector).evaluate_all(script)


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
    unfold(page)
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
    answers = re.sub(r" Evidence\n+", " ", page.inner_text("header"))
    for row in pd.read_csv(whole_run / "reports" / "conclusions.csv").itertuples():
        assert row.conclusion in answers
    assert all(page.is_visible(f"#{name_of(entry.module)}") for entry in CONTENTS[PAPER])
    assert all(len(image.get_attribute("alt")) > 30 for image in page.locator("img").all())
    assert not re.search(r"\b(nan|None|inf|NA)\b", text)
    assert not re.search("_", " ".join(page.locator("th").all_text_contents()))
    assert (whole_run / "reports" / "report.html").stat().st_size < 8 * 10**6


def test_the_first_screen_has_the_runs_own_bound_for_condensed(visit):
    assert "at least 75\xa0% of the links" in visit().text_content(".lead")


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


def test_print_drops_only_the_prompts_and_keeps_every_title(visit):
    page = visit(720)
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    hidden = those_that(page, "summary, h2, h3:not(#player *), h4", "!it.checkVisibility()")
    assert [text for text in hidden if not re.match(r"Show the|Rule and|\d+ more", text)] == []


@pytest.mark.parametrize("height", ["249mm", "267mm"])  # Letter and A4, without the margins
def test_in_print_no_title_or_finding_is_parted_from_its_figure(visit, height):
    page = unfold(visit(680))
    page.emulate_media(media="print")
    # A script cannot see pages, but the browser breaks columns by the same rules.
    page.add_style_tag(content=f"main {{height: {height}; columns: 1; column-fill: auto; gap: 0}}")
    sheet = "(it => Math.floor(it.getClientRects()[0].left / 680))"
    figure = "it.closest('article').querySelector('img')"
    openings = "article:has(img) > :is(h3, h4, .finds)"
    assert page.evaluate(sheet, page.query_selector("#run")) > 10
    assert those_that(page, openings, f"{sheet}(it) != {sheet}({figure})") == []


@pytest.mark.parametrize("width", [390, 1280])
def test_every_cell_stands_under_its_heading_and_no_p_is_zero(visit, width):
    page = unfold(visit(width))
    left = "getBoundingClientRect().left"
    heading = "it.closest('table').rows[0].cells[it.cellIndex]"
    assert those_that(page, "td", f"Math.abs(it.{left} - {heading}.{left}) > 1") == []
    is_p = f"/^p\\b/.test({heading}.textContent)"
    assert those_that(page, "td", f"{is_p} && /^0[.0]*$/.test(it.textContent)") == []


@pytest.mark.parametrize("size", [(390, 720), (1024, 768), (1280, 720), (1280, 800)])
def test_the_first_screen_has_all_four_answers(visit, size):
    page = visit(*size)
    is_seen = "it.checkVisibility() && it.getBoundingClientRect().bottom <= innerHeight"
    answers = those_that(page, "header li", f"(it => {is_seen})(it.querySelector('.verdict'))")
    assert {text.partition("?")[0] for text in answers} == {t.question[:-1] for t in THESES}


def test_on_a_phone_a_table_that_goes_on_says_so_and_no_verdict_is_cut_off(visit):
    page = unfold(visit(390))
    goes_on = "it.scrollWidth > it.clientWidth + 1"
    says_so = "getComputedStyle(it, '::before').content.includes('sideways')"
    assert those_that(page, ".scroll", goes_on)
    assert those_that(page, ".scroll", f"({goes_on}) != {says_so}") == []
    assert those_that(page, "#ledger .scroll", goes_on) == []


def test_on_a_phone_each_link_to_evidence_shows_it_however_often_it_is_followed(visit):
    page = visit(390, 720)
    links = page.locator("a", has_text=re.compile("^(Evidence|See the evidence)$"))
    for target in set(links.evaluate_all("links => links.map(link => link.hash)")):
        figure = page.locator(f"{target} figure, tbody{target}").first
        for _ in range(2):
            page.evaluate("document.querySelectorAll('details').forEach(it => it.open = false)")
            page.locator(f"a[href='{target}']").first.evaluate("link => link.click()")
            figure.wait_for(state="visible", timeout=10_000)
            page.wait_for_function(
                "it => it.getBoundingClientRect().top < 620", arg=figure.element_handle()
            )


def test_a_claim_that_no_figure_shows_leads_to_its_own_rows_and_marks_them(visit):
    page = unfold(visit())
    claims = [claim for claim in CLAIMS.values() if claim.evidence == "further_measures"]
    assert claims
    for claim in claims:
        page.click(f"#claim-{claim.id} .source a")
        is_marked = "getComputedStyle(it.closest('tbody')).backgroundColor != 'rgba(0, 0, 0, 0)'"
        marked = those_that(page, "#further_measures td:first-child", is_marked)
        assert set(marked) == {claim.claim[:60]}
        assert 50 < page.locator("tbody:target").bounding_box()["y"] < 750


def after(page, move):
    """Make a move in the page's history, and wait until the page has answered it."""
    page.evaluate("() => { moved = new Promise(done => onpopstate = done) }")
    move()
    page.evaluate("moved.then(() => new Promise(done => setTimeout(done)))")
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


MEANWHILE = {
    "nothing": lambda page: None,
    "unfolding": unfold,
    "folding": lambda page: page.evaluate(
        "document.querySelectorAll('details').forEach(it => it.open = false)"
    ),
    "reloading": lambda page: page.reload(),
}


# The second link unfolds a table above itself.
@pytest.mark.parametrize("place", ["#twins .verdicts a", "#claim-connected .source a"])
@pytest.mark.parametrize("meanwhile", MEANWHILE)
def test_back_returns_to_the_link_that_was_followed(visit, place, meanwhile):
    page = visit()
    page.locator("header a", has_text="Evidence").first.click()
    page.evaluate("document.querySelectorAll('#ledger details').forEach(it => it.open = true)")
    link = page.locator(place).first
    link.evaluate("link => link.scrollIntoView({block: 'center'})")
    before = link.bounding_box()["y"]
    after(page, link.click)
    MEANWHILE[meanwhile](page)
    for move in (lambda: after(page, page.go_back), page.reload):
        move()
        page.wait_for_function("it => it == document.activeElement", arg=link.element_handle())
        assert link.is_visible()
        assert link.bounding_box()["y"] == pytest.approx(before, abs=2)


def test_back_from_a_link_of_the_menu_returns_to_what_was_in_sight(visit):
    page = visit()
    title = page.locator("#twins h4")
    title.evaluate("it => scrollBy(0, it.getBoundingClientRect().top - 60)")
    after(page, lambda: page.locator("nav a").first.evaluate("link => link.click()"))
    page.evaluate("document.querySelectorAll('#paper details').forEach(it => it.open = true)")
    after(page, page.go_back)
    assert title.bounding_box()["y"] == pytest.approx(60, abs=2)


def test_after_leaving_the_page_the_players_controls_agree_with_its_picture(visit):
    page = visit()
    page.select_option("#scene", "2")
    page.press("#position", "ArrowRight")
    page.goto("about:blank")
    page.go_back()
    unfold(page)
    assert page.locator(".stage").count() == (2 if page.input_value("#scene") == "2" else 1)
    assert page.inner_text("#placed").startswith(page.input_value("#position") + " of")


@pytest.mark.parametrize("width", [390, 1280])
def test_the_players_pictures_stand_still_as_it_plays(visit, width):
    page = visit(width)
    script = """() => {
        const places = new Set(), top = it => it.getBoundingClientRect().top;
        for (let step = 0; step < position.max; step++) {
            places.add([...stages.querySelectorAll("svg")].map(it => top(it) - top(player)).join());
            document.getElementById("forward").click();
        }
        return [...places];
    }"""
    for scene in range(page.locator("#scene option").count()):
        page.select_option("#scene", str(scene))
        assert len(page.evaluate(script)) == 1


def test_on_a_laptop_no_table_hides_a_column(visit):
    page = unfold(visit(1280))
    assert those_that(page, ".scroll:not(#own *)", "it.scrollWidth > it.clientWidth + 1") == []


def test_on_a_phone_the_menus_links_are_in_sight_and_take_a_finger(visit):
    box = "it.getBoundingClientRect()"
    assert those_that(visit(390), "nav a", f"{box}.height < 44 || {box}.right > 391") == []


def test_on_a_phone_a_run_that_is_not_about_the_paper_says_so_before_its_answers(visit):
    page = visit(390, 720)
    mark = page.locator("header small", has_text="not the paper's").first
    assert mark.bounding_box()["y"] < page.locator(".glance").bounding_box()["y"]


def test_an_enlarged_figure_opens_at_its_start_and_back_closes_it(visit):
    page = visit(390, 720, fragment="#method")
    for figure, close in (("#figure4", page.go_back), ("#figure6", lambda: page.click("dialog"))):
        image = page.locator(f"{figure} img")
        image.click()
        before = image.bounding_box()["y"]
        assert page.evaluate("enlarged.scrollLeft") == 0
        page.evaluate("enlarged.scrollLeft = 300")
        after(page, close)
        assert not page.is_visible("#enlarged")
        assert image.bounding_box()["y"] == pytest.approx(before, abs=2)
    page.go_back()  # no figure has left a step behind
    assert page.url == "about:blank"


def test_an_address_may_end_in_anything(visit):
    assert visit(fragment="#100%").locator(".enlarge").count()
    page = visit(fragment="#claim-graphs-decide")
    assert 0 < page.locator("#claim-graphs-decide").bounding_box()["y"] < 850


def test_an_enlarged_figure_says_that_it_goes_on(visit):
    for width in (390, 1280):
        page = visit(width)
        page.click("#figure4 img")
        hint = "getComputedStyle(it.querySelector('form'), '::after').content"
        says_so = f"{hint}.includes('sideways')"
        assert those_that(page, "#enlarged", f"it.scrollWidth > it.clientWidth != {says_so}") == []


def test_every_figure_enlarges_on_a_tap(visit):
    page = unfold(visit(390))
    for image in page.locator("main img").all():
        image.evaluate("image => image.click()")
        assert page.locator("#enlarged img").bounding_box()["width"] > 2 * 390
        assert page.get_attribute("#enlarged img", "alt") == image.get_attribute("alt")
        page.keyboard.press("Escape")
    assert not page.is_visible("#enlarged")


def test_at_every_step_the_players_words_agree_with_its_ladder(visit):
    page = visit(390)
    for scene in range(page.locator("#scene option").count()):
        page.select_option("#scene", str(scene))
        steps = int(page.get_attribute("#position", "max"))
        for placed in range(2, steps + 1):
            page.evaluate("document.getElementById('forward').click()")
            assert page.text_content("#placed") == f"{placed} of {steps}"
            story = page.locator(".story").first.text_content()
            fittest = re.findall(r"(?:node was|now it is) (C\d+)", story)[-1]
            lowest = page.locator(".levels").first.locator(".level").last.locator(".state > span")
            assert fittest in lowest.all_text_contents()


def test_on_a_phone_the_names_of_our_examples_fit_their_menu(visit):
    page = visit(390)
    script = """menu => {
        const pen = document.createElement("canvas").getContext("2d");
        pen.font = getComputedStyle(menu).font;
        return [...menu.options].slice(0, 3).map(it => pen.measureText(it.text).width);
    }"""
    menu = page.locator("#scene")
    assert max(menu.evaluate(script)) < menu.bounding_box()["width"] - 20
    assert all(text.endswith("variables") for text in menu.locator("option").all_inner_texts()[:3])


@pytest.mark.parametrize("width", [390, 1280])
def test_no_table_of_a_comparison_is_cut_off(browser, whole_run, tmp_path, width):
    compare_runs(str(REFERENCE_FOLDER), str(whole_run), str(tmp_path / "both.html"))
    page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
    page.goto((tmp_path / "both.html").as_uri())
    is_cut = "it.getBoundingClientRect().right > it.parentElement.getBoundingClientRect().right + 1"
    assert those_that(unfold(page), "table, img", is_cut) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width
