"""The page on paper."""

import re

import pytest

from tests.page.browsing import those_that, unfold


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
