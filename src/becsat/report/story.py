"""What a run has to say, for the page and for `docs/findings.md` alike."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd
from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from becsat.claims.answers.title import headline
from becsat.claims.claim import Claim
from becsat.claims.run import NotInRunError, Run
from becsat.claims.theses import CLAIMS, THESES
from becsat.claims.verdicts import INCONCLUSIVE, REPRODUCED
from becsat.errors import BecsatError
from becsat.report.catalog import Entry, catalog
from becsat.report.exhibit import Exhibit
from becsat.report.limits import unchecked
from becsat.report.readable import Readable, readable
from becsat.report.samples import sample_note
from becsat.report.sections import PAPER, QUESTIONS, UNPLACED
from becsat.runtime.loading import load
from becsat.wording import interval, listed, span


@dataclass(frozen=True)
class Shown:
    """An exhibit, with what this run has to say under it."""

    entry: Entry
    exhibit: Exhibit
    finding: str
    sample: str
    claims: list[dict[str, Any]]
    table: Readable | None
    parts: list["Shown"] = field(default_factory=list)  # the exhibits that are folded into it


def templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def exhibit_named(name: str) -> Exhibit:
    return load(catalog()[name].declaration)


def check_links(exhibits: Mapping[str, Exhibit]) -> None:
    placed = {name for name, e in exhibits.items() if e.section != UNPLACED}
    for claim in CLAIMS.values():
        if claim.shown_in not in placed:
            raise BecsatError(
                f"the claim {claim.id} is shown in {claim.shown_in}, which no section has"
            )
    for name, exhibit in exhibits.items():
        if exhibit.part_of and (exhibit.part_of not in placed or exhibits[exhibit.part_of].part_of):
            raise BecsatError(f"{name} is part of {exhibit.part_of}, which the page does not show")
        if exhibit.finding and name not in placed:
            raise BecsatError(f"{name} has a finding, but no section in which to show it")


def _controls(claim: Claim, run: Run) -> list[dict[str, Any]]:
    rows = run["controls"][run["controls"]["claim"] == claim.id]
    return [
        {
            "case": control.case,
            "expected": control.answer,
            "measured": span(own["measured"], claim.digits),
            "missed": listed(own.loc[own["verdict"] != own["expected"], "part"]),
        }
        for control in claim.controls
        if len(own := rows[rows["control"] == control.id])
    ]


def _claim(row: dict[str, Any], run: Run) -> dict[str, Any]:
    claim = CLAIMS[row["id"]]
    parts = run.parts(row["id"])
    sentences = [f"{row['finding'][0].upper()}{row['finding'][1:]}."]
    vouched = parts[parts["failed_control"] == ""]
    for verdict, words in ((REPRODUCED, "It does hold for"), (INCONCLUSIVE, "It is open for")):
        names = listed(vouched.loc[vouched["verdict"] == verdict, "part"])
        if names and verdict != row["verdict"]:
            sentences.append(f"{words} {names}.")
    return row | {
        "definition": claim,
        "sentence": " ".join(filter(None, [*sentences, row["remark"]])),
        "controls": _controls(claim, run),
        "parts": [
            (part.part, interval(part.measured, part.low, part.high, claim.digits), part.verdict)
            for part in parts.itertuples()
        ],
    }


def _shown(name: str, exhibit: Exhibit, run: Run, claims: Mapping[str, dict[str, Any]]) -> Shown:
    entry = catalog()[name]
    numbers = run[name]
    table = None
    if exhibit.columns or "png" not in entry.kinds:
        table = readable(
            exhibit.shown_rows(run) if exhibit.shown_rows else numbers, exhibit.columns
        )
    own = [claim for claim in claims.values() if claim["definition"].shown_in == name]
    finding = exhibit.finding(run) if exhibit.finding else ""
    return Shown(entry, exhibit, finding, sample_note(entry, run), own, table)


def story_of(run: Run) -> dict[str, Any]:
    """What the run does not have is left out, and named under `missing`."""
    exhibits = {name: exhibit_named(name) for name in catalog()}
    check_links(exhibits)
    claims = {row["id"]: _claim(row, run) for row in run["claims"].to_dict("records")}
    missing = [f"the claim {name}" for name in CLAIMS if name not in claims]

    shown: dict[str, Shown] = {}
    for name, exhibit in sorted(exhibits.items(), key=lambda item: item[1].place):
        if exhibit.section != UNPLACED:
            try:
                shown[name] = _shown(name, exhibit, run, claims)
            except NotInRunError:
                missing.append(f"the exhibit {name}")
    sections: dict[str, list[Shown]] = {section: [] for section in (PAPER, *QUESTIONS)}
    for item in shown.values():
        whole = shown.get(item.exhibit.part_of)
        (whole.parts if whole else sections[item.exhibit.section]).append(item)

    answers: pd.DataFrame = run["conclusions"].set_index("thesis")
    missing += [f"the answer on {thesis.id}" for thesis in THESES if thesis.id not in answers.index]
    theses = [
        answers.loc[thesis.id].to_dict()
        | {"id": thesis.id, "paper_says": thesis.paper_says, "rests_on": thesis.rests_on}
        | {"claims": [claims[claim.id] for claim in thesis.claims if claim.id in claims]}
        for thesis in THESES
        if thesis.id in answers.index
    ]
    teasers = {
        name: item.exhibit.teaser(run) for name, item in shown.items() if item.exhibit.teaser
    }
    return {
        "config": run.config,
        "headline": headline(run, answers["answer"].get("threshold", "undecided")),
        "theses": theses,
        "teasers": {name: text for name, text in teasers.items() if text},
        "entries": catalog(),
        "exhibits": exhibits,
        "paper": sections[PAPER],
        "evidence": {question: sections[key] for key, question in QUESTIONS.items()},
        "unchecked": unchecked(run),
        "missing": missing,
    }
