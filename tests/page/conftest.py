"""The tests in this folder open the report in a real browser."""

import os
import shutil

import pytest


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    chromium = os.environ.get("BECSAT_BROWSER") or shutil.which("chromium")
    if not chromium:
        pytest.skip("there is no chromium on PATH, and BECSAT_BROWSER names no browser")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium)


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
