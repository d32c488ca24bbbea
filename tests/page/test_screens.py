"""What fits, on a phone and on a laptop."""

import pytest

from becsat.claims.theses import THESES
from becsat.cli.comparing.command import compare_runs
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from tests.page.browsing import those_that, unfold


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


@pytest.mark.parametrize("width", [390, 1280])
def test_no_table_of_a_comparison_is_cut_off(browser, whole_run, tmp_path, width):
    compare_runs(str(REFERENCE_FOLDER), str(whole_run), str(tmp_path / "both.html"))
    page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
    page.goto((tmp_path / "both.html").as_uri())
    is_cut = "it.getBoundingClientRect().right > it.parentElement.getBoundingClientRect().right + 1"
    assert those_that(unfold(page), "table, img", is_cut) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width
