import re

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

PAGES = [WORKFLOW_ROOT / "README.md", *(WORKFLOW_ROOT / "docs").glob("*.md")]


def test_every_link_between_the_pages_resolves():
    def anchors(page):
        titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
        ids = re.findall(r'<a id="(\w+)"', page.read_text(encoding="utf-8"))
        return {*ids} | {
            re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles
        }

    for page in PAGES:
        for link in re.findall(r"\]\((?!http)(.*?)\)", page.read_text(encoding="utf-8")):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            assert target.exists(), (page.name, link)
            assert not anchor or anchor in anchors(target), (page.name, link)
