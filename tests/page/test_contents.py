"""What the page says, and the files that it offers."""

import base64
import codecs
import re

import pandas as pd

from becsat.report.contents import CONTENTS, PAPER
from becsat.report.exhibit import name_of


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
