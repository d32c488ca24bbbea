"""What differs between two runs."""

import json
from typing import Any, NamedTuple

import pandas as pd

from becsat.claims.theses import CLAIMS, word_for_answer
from becsat.claims.verdicts import INCONCLUSIVE
from becsat.cli.comparing import numbers
from becsat.cli.comparing.folder import RunFolder
from becsat.cli.comparing.pair import Cell, Cells, Pair, Row, differing, measured, row_of
from becsat.cli.comparing.settings import own_choices
from becsat.wording import listed, with_tally

_ABSENT = Cell("not in this run")


class Comparison(NamedTuple):
    # By title. A section without rows is the same in both runs; one that a run lacks is not here.
    sections: dict[str, list[Row]]
    details: dict[str, list[Row]]  # only the page has these
    shared_files: list[str]  # the CSV files that both runs have
    changed_files: list[str]
    left_out: list[str]


def _shown(values: list[Any]) -> str:
    return " or ".join(v if isinstance(v, str) else json.dumps(v) for v in values)


def _changed_settings(pair: Pair) -> list[Row]:
    first, second = (run.settings for run in pair.runs)
    pair.note_unshared("Parameters", [first, second])
    return [
        Row(key, _shown(values), _shown(second[key]))
        for key, values in first.items()
        if second.get(key, values) != values
    ]


def _word_for(claim: str, verdict: str) -> str:
    """Another release may have other claims."""
    return CLAIMS[claim].word_for(verdict) if claim in CLAIMS else verdict


def _changed_verdicts(pair: Pair, ledgers: list[pd.DataFrame]) -> list[Row]:
    """A verdict that is turned round comes before one that a run only leaves open."""
    pair.note_unshared("Claims", [list(ledger["id"]) for ledger in ledgers])
    first, second = ({r["id"]: r.dropna() for _, r in ledger.iterrows()} for ledger in ledgers)

    def shown(claim: pd.Series) -> str:
        tally = claim.get("tally", "")  # early releases have none
        return with_tally(_word_for(claim["id"], claim["verdict"]), tally)

    rows = [
        Row(name, shown(claim), shown(second[name]), claim=claim["claim"])
        for name, claim in first.items()
        if second.get(name, claim)["verdict"] != claim["verdict"]
    ]
    return sorted(rows, key=lambda row: INCONCLUSIVE in row.first + row.second)


def _answers(table: pd.DataFrame) -> Cells:
    return {row.question: Cell(word_for_answer(row.answer)) for row in table.itertuples()}


def _parts(table: pd.DataFrame, claim: str) -> Cells:
    digits = CLAIMS[claim].digits if claim in CLAIMS else ".3g"
    cells = {}
    for part in table[table["id"] == claim].itertuples():
        cell = measured(part.measured, part.low, part.high, digits=digits)
        cells[part.part] = cell._replace(text=f"{cell.text}: {_word_for(claim, part.verdict)}")
    return cells


def _changed_parts(pair: Pair, ledgers: list[pd.DataFrame]) -> list[Row]:
    """A part's name may hold a result, such as the leading solver, so none is left out."""
    tables = pair.tables("claim_parts")
    shared = ledgers[0][ledgers[0]["id"].isin(ledgers[1]["id"])]
    rows = []
    for claim in shared.itertuples() if tables else ():
        first, second = (_parts(table, claim.id) for table in tables)
        for part in first | second:
            row = row_of(f"{claim.id}, {part}", first.get(part, _ABSENT), second.get(part, _ABSENT))
            rows.append(row._replace(claim=claim.claim))
    return differing(rows)


def compare(first: RunFolder, second: RunFolder) -> Comparison:
    pair = Pair(first, second)
    sections, details = {}, {}
    if first.settings and second.settings:
        changed = _changed_settings(pair)
        chosen = own_choices(first.settings) | own_choices(second.settings)
        sections["Parameters that differ"] = [row for row in changed if row.name in chosen]
        details["Parameters that follow from the presets"] = [
            row for row in changed if row.name not in chosen
        ]
    if answers := pair.rows("conclusions", _answers):
        sections["Answers that differ"] = differing(answers)
    if ledgers := pair.tables("claims"):
        sections["Verdicts that differ"] = _changed_verdicts(pair, ledgers)
        details["Parts of claims that differ"] = _changed_parts(pair, ledgers)
    if graphs := numbers.on_the_graphs(pair):
        sections["Headline numbers of the graphs that differ"] = differing(graphs)
    if solved := numbers.on_the_solvers(pair):
        sections["Shares of random formulas solved that differ"] = differing(solved)
    pair.note_unshared("Benchmarks", [list(table["benchmark"]) for table in pair.tables("table2")])
    for name, label in (("table2", "Table 2"), ("tableS1", "Table S1")):
        entries = pair.rows(name, numbers.solver_runs)
        details[f"Entries of {label} that differ"] = differing(entries)
    details = {title: rows for title, rows in details.items() if rows}

    ours, theirs = first.csv_files(), second.csv_files()
    pair.note_unshared("Files", [ours, theirs])
    shared = [name for name in ours if name in theirs]
    left_out = [] if shared else ["These runs have no table in common, so no number was compared."]
    for letter, run in zip("AB", pair.runs, strict=True):
        if run.unreadable:
            left_out.append(f"{letter} has no readable {listed(sorted(run.unreadable))}.")
    changed_files = [name for name in shared if ours[name] != theirs[name]]
    return Comparison(sections, details, shared, changed_files, left_out + pair.unshared)
