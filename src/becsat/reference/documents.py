"""`docs/findings.md` and the README's findings, written from the reference run.

`python -m becsat.reference.documents` writes them again after a change of wording.
"""

import re
from pathlib import Path

import pandas as pd
import yaml

from becsat.reference.blocks import REFERENCE_FOLDER
from becsat.report.catalog.entries import outputs_of
from becsat.report.findings.run import Run
from becsat.report.story import story_of, templates
from becsat.storage.files import write_text

_TEXT = {"setting": str, "notice": str}  # columns that could pass for numbers, or be empty
_IN_README = re.compile(r"(?<=<!-- findings -->\n).*(?=<!-- end of findings -->)", re.DOTALL)


def documents(reference: Path = REFERENCE_FOLDER) -> dict[Path, str]:
    """Give each document's path, and the text that it should have."""
    tables = {
        output.name: pd.read_csv(reference / f"{output.path}.csv", dtype=_TEXT)
        for output in outputs_of(has_inputs=False)
    }
    config = yaml.safe_load((reference / "config.yaml").read_bytes())
    story, root = story_of(Run(tables, config, config["circuits"])), reference.parents[1]
    findings, answer = (
        templates().get_template(n).render(story) for n in ("findings.md", "answer.md")
    )
    readme = _IN_README.sub(lambda _: answer, (root / "README.md").read_text(encoding="utf-8"))
    return {root / "docs" / "findings.md": findings, root / "README.md": readme}


def write_documents(reference: Path = REFERENCE_FOLDER) -> None:
    for path, text in documents(reference).items():
        write_text(path, text)


if __name__ == "__main__":
    write_documents()
