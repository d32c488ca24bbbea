"""All the words that follow from the reference run's numbers.

These are its ledger and conclusions, `docs/findings.md`, and the README's findings.
`python -m becsat.reference.documents` writes them again after a change of wording.
"""

import re
from pathlib import Path

import pandas as pd
import yaml

from becsat.claims.conclusions import conclusions
from becsat.claims.ledger import ledger
from becsat.claims.run import Run
from becsat.claims.theses import THESES
from becsat.report.catalog import entries_of
from becsat.report.saving import csv_text
from becsat.report.story import story_of, templates
from becsat.runtime.bundle import REFERENCE_FOLDER
from becsat.storage.files import write_text

_TEXT = {"setting": str, "notice": str}  # columns that could pass for numbers, or be empty
_IN_README = re.compile(r"(?<=<!-- findings -->\n).*(?=<!-- end of findings -->)", re.DOTALL)


def documents(reference: Path = REFERENCE_FOLDER) -> tuple[dict[Path, str], list[str]]:
    """Give the text that each file should have, and name what the reference does not have yet."""
    files = {entry.name: reference / f"{entry.path}.csv" for entry in entries_of(has_inputs=False)}
    tables = {name: pd.read_csv(path, dtype=_TEXT) for name, path in files.items() if path.exists()}
    config = yaml.safe_load((reference / "config.yaml").read_bytes())
    run = Run(tables, config, config["circuits"])
    notices = {thesis.id: "" for thesis in THESES}
    notices |= tables["claims"].fillna({"notice": ""}).groupby("thesis")["notice"].first().to_dict()
    tables["claims"] = ledger(run, notices)
    tables["conclusions"] = conclusions(run, notices)

    story = story_of(run)
    root = reference.parents[1]
    texts = {reference / f"{name}.csv": csv_text(run[name]) for name in ("claims", "conclusions")}
    if (root / "docs").is_dir():  # an installed wheel has none
        answer = templates().get_template("answer.md").render(story, findings="docs/findings.md")
        readme = (root / "README.md").read_text(encoding="utf-8")
        texts[root / "README.md"] = _IN_README.sub(lambda _: answer, readme)
        findings = templates().get_template("findings.md").render(story, findings="")
        texts[root / "docs" / "findings.md"] = findings
    return texts, story["missing"]


def write_documents(reference: Path = REFERENCE_FOLDER) -> None:
    texts, missing = documents(reference)
    for path, text in texts.items():
        write_text(path, text)
    for name in missing:
        print(f"Left out, since the reference run does not have it yet: {name}")


if __name__ == "__main__":
    write_documents()
