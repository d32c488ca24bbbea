"""What a run has to say, for the page and for `docs/findings.md` alike."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from becsat.claims.claim import Claim
from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS, THESES, headline, word_for_answer
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.errors import BecsatError
from becsat.report import contents
from becsat.report.contents import Entry
from becsat.report.exhibit import Exhibit, Figure, exhibit_in, name_of
from becsat.report.readable import Readable, readable
from becsat.report.scope import samples, unchecked
from becsat.wording import exact_percent, interval, listed, sentence


@dataclass(frozen=True)
class Shown:
    """An exhibit, with what this run has to say under it."""

    name: str
    exhibit: Exhibit
    kind_of_formula: str  # such as "3-SAT"; empty if its own rows say
    is_figure: bool
    is_folded: bool
    finding: str
    claims: list[dict[str, Any]]
    controls: list[str]
    table: Readable | None
    details: list["Shown"] = field(default_factory=list)


def templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def check_contents(made: Iterable[str]) -> None:
    """`made` names the exhibits that the rules make."""
    placed = {name_of(e.module) for entries in contents.CONTENTS.values() for e in entries}
    for name in set(made) - placed - {name_of(contents.FIRST_PICTURE), name_of(contents.OWN_FILES)}:
        raise BecsatError(f"{contents.__file__}: a rule makes {name}, but it has no Entry({name})")
    for name in placed - set(made):
        raise BecsatError(f"{contents.__file__}: no rule in exhibits.smk makes {name}")
    for thesis in THESES:
        for claim in thesis.claims:
            for name in {claim.shown_in, claim.evidence} - placed:
                raise BecsatError(
                    f"{thesis.file}: the claim {claim.id} is shown in {name}, "
                    "but the page has no such exhibit"
                )


def _which_tests(tested: list[Claim], claims: list[Claim]) -> str:
    """Name the tests, unless the exhibit has only one."""
    if len(claims) == 1:
        return "the test"
    *others, last = (f'"{claim.claim}"' for claim in tested)
    return f"each test of {', '.join(others)} and {last}" if others else f"the test of {last}"


def _controls(claims: list[Claim], run: Run) -> list[str]:
    """Give a line for each set of controls, however many of an exhibit's claims share it."""
    sharing = defaultdict(list)
    for claim in claims:
        if claim.id in set(run["controls"]["claim"]):
            sharing[tuple(control.id for control in claim.controls)].append(claim)
    lines = []
    for tested in sharing.values():
        trials = run["controls"][run["controls"]["claim"].isin([claim.id for claim in tested])]
        controls = [c for c in tested[0].controls if c.id in set(trials["control"])]
        missed = trials[trials["verdict"] != trials["expected"]]
        if missed.empty:
            outcomes = [
                f"rightly {verb} {cases}."
                for expected, verb in ((REPRODUCED, "accepts"), (NOT_REPRODUCED, "rejects"))
                if (cases := listed(c.case for c in controls if c.expected == expected))
            ]
            line = f"{_which_tests(tested, claims)} {' It '.join(outcomes)}"
        else:
            test = _which_tests([c for c in tested if c.id in set(missed["claim"])], claims)
            cases = listed(c.case for c in controls if c.id in set(missed["control"]))
            line = f"in this run, {test} does not rightly settle these known cases: {cases}."
        lines.append(line[0].upper() + line[1:])
    return lines


def _claim(row: dict[str, Any], run: Run) -> dict[str, Any]:
    claim = CLAIMS[row["id"]]
    parts = run.parts(row["id"])
    sentences = [sentence(row["finding"])]
    # The remark speaks of the other parts.
    vouched = parts[(parts["failed_control"] == "") & (parts["missing"] == "")]
    if claim.retested_in:
        retest = run.parts(claim.retested_in)
        settled = retest.loc[retest["verdict"] != INCONCLUSIVE, "part"]
        vouched = vouched[~vouched["part"].isin(settled)]
    for verdict, words in ((REPRODUCED, "It does hold for"), (INCONCLUSIVE, "It is open for")):
        names = listed(vouched.loc[vouched["verdict"] == verdict, "part"])
        if names and verdict != row["verdict"]:
            sentences.append(f"{words} {names}.")
    return row | {
        "definition": claim,
        # A reproduced claim holds in all its parts, so its tally adds nothing.
        "telling_tally": "" if row["verdict"] == REPRODUCED else row["tally"],
        "sentence": " ".join(filter(None, [*sentences, row["remark"]])),
        "parts": [
            (part.part, interval(part.measured, part.low, part.high, claim.digits), part.verdict)
            for part in parts.itertuples()
        ],
    }


def shown(entry: Entry, run: Run, claims: Iterable[dict[str, Any]] = ()) -> Shown:
    name = name_of(entry.module)
    exhibit = exhibit_in(entry.module)
    is_figure = isinstance(exhibit, Figure)
    rows = run[name]
    table = None
    if exhibit.shown_rows:
        table = readable(exhibit.shown_rows(run), exhibit.columns)
    elif exhibit.columns or not is_figure:
        table = readable(rows, exhibit.columns)
    own = [claim for claim in claims if claim["definition"].shown_in == name]
    controls = _controls([claim["definition"] for claim in own], run)
    finding = exhibit.finding(run) if exhibit.finding else ""
    k = run.config[exhibit.k]["k"] if isinstance(exhibit.k, str) else exhibit.k
    kind = f"{k}-SAT" if k else ""
    return Shown(name, exhibit, kind, is_figure, entry.is_folded, finding, own, controls, table)


def story_of(run: Run, sections: Mapping[str, list[Entry]] = contents.CONTENTS) -> dict[str, Any]:
    claims = {row["id"]: _claim(row, run) for row in run["claims"].to_dict("records")}
    items: dict[str, list[Shown]] = {title: [] for title in sections}
    for title, entries in sections.items():
        for entry in entries:
            place = items[title][-1].details if entry.is_detail else items[title]
            place.append(shown(entry, run, claims.values()))
    answers = run["conclusions"].set_index("thesis")
    theses = [
        answers.loc[thesis.id].to_dict()
        | answers.loc[thesis.id, ["answer", "reference_answer"]].map(word_for_answer).to_dict()
        | vars(thesis)
        | {"statements": thesis.conclude(run)}
        | {"claims": [claims[claim.id] for claim in thesis.claims if claim.id in claims]}
        for thesis in THESES
        if thesis.id in answers.index
    ]
    return {
        "config": run.config,
        "headline": headline(run, answers["answer"].get("threshold", "undecided")),
        "bec_bound": exact_percent(run.config["classes"]["partial_bec"]),
        "first_picture": exhibit_in(contents.FIRST_PICTURE),
        "on_the_curves": contents.readings.first_screen(run),
        "on_the_head_start": contents.head_start.first_screen(run),
        "theses": theses,
        "paper": items.pop(contents.PAPER),
        "evidence": items,
        "samples": samples(run),
        "unchecked": unchecked(run),
    }
