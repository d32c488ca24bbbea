"""What a run has to say, for the page and for `docs/findings.md` alike."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from becsat.claims.theses import CLAIMS, THESES
from becsat.claims.verdicts import INCONCLUSIVE, REPRODUCED
from becsat.report.catalog.entries import OUTPUTS
from becsat.report.catalog.evidence import EVIDENCE
from becsat.report.catalog.paper import PAPER
from becsat.report.findings.limits import unchecked
from becsat.report.findings.run import Run
from becsat.report.findings.sentences import finding, sample_note
from becsat.report.outputs import Output
from becsat.report.readable import Readable, readable
from becsat.wording import interval, listed


@dataclass(frozen=True)
class Exhibit:
    output: Output
    finding: str
    sample: str
    claims: list[dict[str, Any]]
    table: Readable | None


def templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _claims(run: Run) -> dict[str, dict[str, Any]]:
    claims, parts = {}, dict(list(run["claim_parts"].groupby("id")))
    for row in run["claims"].fillna({"notice": ""}).to_dict("records"):
        claim = CLAIMS[row["id"]]
        shown = [
            (part.part, interval(part.measured, part.low, part.high, claim.digits), part.verdict)
            for part in parts[claim.id].itertuples()
        ]
        sentence = f"{row['finding'][0].upper()}{row['finding'][1:]}."
        for verdict, words in ((REPRODUCED, "It does hold for"), (INCONCLUSIVE, "It is open for")):
            names = listed(name for name, _, own in shown if own == verdict)
            sentence += f" {words} {names}." if names and verdict != row["verdict"] else ""
        claims[claim.id] = row | {"definition": claim, "parts": shown, "sentence": sentence}
    return claims


def _exhibit(output: Output, run: Run, claims: dict[str, dict[str, Any]]) -> Exhibit:
    own = [claim for claim in claims.values() if claim["definition"].shown_in == output.name]
    numbers = run[output.name]
    if output.name == "reading_verdicts":
        # It has more claims than readings, so it lies on its side.
        numbers = numbers.set_index("reading").T.rename(lambda name: CLAIMS[name].claim)
        numbers = numbers.rename_axis("Claim").reset_index()
    has_table = "png" not in output.kinds or output.name == "replication"
    table = readable(output.name, numbers) if has_table else None
    return Exhibit(output, finding(output, run), sample_note(output, run), own, table)


def story_of(run: Run) -> dict[str, Any]:
    claims, conclusions = _claims(run), run["conclusions"].fillna("").set_index("thesis")
    theses = [
        conclusions.loc[thesis.id].to_dict()
        | {"id": thesis.id, "paper_says": thesis.paper_says, "rests_on": thesis.rests_on}
        | {"claims": [claims[claim.id] for claim in thesis.claims]}
        for thesis in THESES
    ]
    sections: dict[str, list[Exhibit]] = {}
    for output in EVIDENCE:
        sections.setdefault(output.section, []).append(_exhibit(output, run, claims))
    return {
        "config": run.config,
        "theses": theses,
        "claims": claims,
        "answer": OUTPUTS["answer"],
        "paper": [_exhibit(output, run, claims) for output in PAPER],
        "evidence": sections,
        "unchecked": unchecked(run),
    }
