"""The comparison as text, and as a page if one is asked for."""

import textwrap
from collections.abc import Iterator
from pathlib import Path

from becsat.cli.comparing.differences import Comparison, compare
from becsat.cli.comparing.folder import RunFolder
from becsat.cli.comparing.pair import Row
from becsat.errors import BecsatError
from becsat.plumbing.terminal.streams import as_printed
from becsat.wording import printable

_WIDEST_ALIGNED = 70


def _block(title: str, rows: list[Row]) -> Iterator[str]:
    yield ""
    if not rows:
        yield f"{title}: none"
        return
    heading = Row(title, "A", "B", "B - A" if any(row.difference for row in rows) else "")
    rows = [heading, *(row._replace(name=f"  {row.name}") for row in rows)]
    table = [[as_printed(printable(cell)) for cell in row] for row in rows]
    # One long value, such as a list, need not push all others aside.
    widths = [max(len(r[c]) for r in table if len(r[c]) <= _WIDEST_ALIGNED) for c in range(4)]
    for *cells, claim in table:
        yield "  ".join(map(str.ljust, cells, widths)).rstrip()
        if claim:
            yield f"    {claim}"


def _lines(runs: tuple[RunFolder, RunFolder], comparison: Comparison) -> Iterator[str]:
    for letter, run in zip("AB", runs, strict=True):
        yield f"{letter}: {run.name}"
        yield from (f"  {notice}" for notice in run.notices())
    for title, rows in comparison.sections.items():
        yield from _block(title, rows)
    if shared := len(comparison.shared_files):
        yield ""
        yield f"CSV files that differ: {len(comparison.changed_files) or 'none'} of {shared}"
        names = ", ".join(comparison.changed_files)
        yield from textwrap.wrap(
            names, _WIDEST_ALIGNED, initial_indent="  ", subsequent_indent="  "
        )
    if comparison.details:
        yield from ("", "With --output, the page also has")
        yield from (f"  {title} ({len(rows)})" for title, rows in comparison.details.items())
    if comparison.left_out:
        yield from ("", "Not compared")
        yield from (f"  {line}" for line in comparison.left_out)


def compare_runs(first: str, second: str, output: str | None) -> None:
    if output is not None and Path(output).suffix.lower() not in (".html", ".htm"):
        raise BecsatError(f"{output}: --output takes a name that ends in .html")
    runs = RunFolder(first), RunFolder(second)
    if output is not None and any(run.holds(Path(output)) for run in runs):
        raise BecsatError(f"{output}: this would overwrite a run's own report")
    try:
        comparison = compare(*runs)
        lines = list(_lines(runs, comparison))
        if output is not None:
            from becsat.cli.comparing.page import write_comparison  # Matplotlib is slow to import

            write_comparison(output, runs, comparison)
            lines += ["", f"Ready: {Path(output).absolute()}"]
    except KeyError as error:
        raise BecsatError(
            f"a table of these runs lacks the column {error}; was it edited?"
        ) from None
    # Last, since a reader that has left, such as `head`, ends the command.
    print("\n".join(map(printable, lines)))
