"""Following a link, and coming back."""

import re

import pytest

from becsat.claims.theses import CLAIMS
from tests.page.browsing import those_that, unfold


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
