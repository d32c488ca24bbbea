"""Unfolding a page, and searching its elements."""


def unfold(page):
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return page


def those_that(page, selector, condition):
    """Give the start of each element's text for which a condition on `it` holds."""
    script = f"all => all.filter(it => {condition}).map(it => it.textContent.slice(0, 60))"
    assert page.locator(selector).count()
    return page.locator(selector).evaluate_all(script)
