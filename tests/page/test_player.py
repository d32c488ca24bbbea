"""The player, which grows a graph link by link."""

import re

import pytest

from becsat import generate_formula
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from tests.page.browsing import unfold
from tests.workflow.running import MARKUP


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


def test_a_files_name_stays_text_in_the_table_and_in_the_player(visit):
    page = visit()
    assert MARKUP in page.inner_text("#own table")
    page.select_option("#scene", label=f"Your file {MARKUP}")
    page.press("#position", "End")
    assert len(drawn_links(page)) == 2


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
