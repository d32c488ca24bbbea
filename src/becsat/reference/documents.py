"""All the words that follow from the reference run's numbers.

These are its ledger and conclusions, `docs/findings.md`, and the README's findings.
`python -m becsat.reference.documents` writes them again after a change of wording.
"""

import io
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pandas as pd
import yaml

from becsat.claims.ledger import ledger
from becsat.claims.run import NotInRunError, Run
from becsat.claims.theses import CLAIMS, THESES, conclusions
from becsat.config.sources import refuse_missing_reference
from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.storage.files import write_text
from becsat.report.contents import CONTENTS
from becsat.report.exhibit import name_of
from becsat.report.saving import csv_text
from becsat.report.story import shown, story_of, templates
from becsat.wording import listed

# Columns that could pass for numbers, or be empty.
_TEXT = ["setting", "notice", "failed_control", "tally", "missing"]
_IN_README = re.compile(r"(?<=<!-- findings -->\n).*(?=<!-- end of findings -->)", re.DOTALL)


def read_numbers(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, dtype=dict.fromkeys(_TEXT, str)).fillna(dict.fromkeys(_TEXT, ""))


def _refuse_changed_rules(judged: pd.DataFrame, worded: pd.DataFrame) -> None:
    """A verdict is published only with the rule that it was judged by."""
    both = judged.merge(pd.read_csv(io.StringIO(csv_text(worded))), on="id")
    if changed := listed(both.loc[both["rule_x"] != both["rule_y"], "id"]):
        raise BecsatError(
            f"the rule of {changed} is not the one that the reference was judged by, so nothing "
            'was written. See "A changed rule" in docs/reference.md.'
        )


def documents(reference: Path = REFERENCE_FOLDER) -> tuple[dict[Path, str], list[str]]:
    """Give the text that each file should have, and name what the reference does not have yet."""
    files = {path.stem: path.relative_to(reference) for path in reference.rglob("*.csv")}
    tables = {name: read_numbers(reference / path) for name, path in files.items()}
    config = yaml.safe_load((reference / "config.yaml").read_bytes())
    run = Run(tables, config, config["circuits"])
    notices = {thesis.id: "" for thesis in THESES}
    notices |= tables["claims"].groupby("thesis")["notice"].first().to_dict()
    worded = ledger(run, notices)
    _refuse_changed_rules(tables["claims"], worded)
    tables["claims"] = worded
    missing = [f"the claim {name}" for name in CLAIMS if name not in set(run["claims"]["id"])]

    def can_tell(subject: str, tell: Callable[[], object]) -> bool:
        try:
            tell()
        except NotInRunError as error:
            missing.append(f"{subject} ({error})")
            return False
        return True

    theses = [
        thesis
        for thesis in THESES
        if can_tell(
            f"the answer on {thesis.id}", partial(conclusions, run, notices, None, [thesis])
        )
    ]
    tables["conclusions"] = conclusions(run, notices, theses=theses)
    sections = {
        title: [
            entry
            for entry in entries
            if can_tell(f"the exhibit {name_of(entry.module)}", partial(shown, entry, run))
        ]
        for title, entries in CONTENTS.items()
    }

    story = story_of(run, sections)
    story["paths"] = {name: path.with_suffix("").as_posix() for name, path in files.items()}
    root = reference.parents[1]
    texts = {reference / f"{name}.csv": csv_text(run[name]) for name in ("claims", "conclusions")}
    if (root / "docs").is_dir():  # an installed wheel has none
        answer = templates().get_template("answer.md").render(story, findings="docs/findings.md")
        readme = (root / "README.md").read_text(encoding="utf-8")
        texts[root / "README.md"] = _IN_README.sub(lambda _: answer, readme)
        findings = templates().get_template("findings.md").render(story, findings="")
        texts[root / "docs" / "findings.md"] = findings
    return texts, missing


def write_documents(reference: Path = REFERENCE_FOLDER) -> None:
    texts, missing = documents(reference)
    for path, text in texts.items():
        write_text(path, text)
    for name in missing:
        print(f"Left out, since the reference run does not have it yet: {name}")


if __name__ == "__main__":
    try:
        refuse_missing_reference()
        write_documents()
    except BecsatError as error:
        sys.exit(f"Error: {error}")
