"""The comparison as text, and as a page if one is asked for."""

from collections.abc import Iterator
from pathlib import Path

from becsat.cli.comparing.differences import Comparison, Row, compare
from becsat.cli.comparing.folder import RunFolder
from becsat.errors import BecsatError
from becsat.plumbing.terminal.streams import as_printed
from becsat.wording import printable


def _block(title: str, rows: list[Row]) -> Iterator[str]:
    if not rows:
        yield f"\n{title}: none"
        return
    cells = [(title, "A", "B"), *((f"  {name}", one, other) for name, one, other in rows)]
    table = [[as_printed(printable(cell)) for cell in row] for row in cells]
    # One long value, such as a list, need not push all others aside.
    widths = [max(len(row[c]) for row in table if len(row[c]) <= 70) for c in (0, 1)]
    yield ""
    for name, one, other in table:
        yield f"{name:<{widths[0]}}  {one:<{widths[1]}}  {other}"


def _lines(first: RunFolder, second: RunFolder, comparison: Comparison) -> Iterator[str]:
    yield printable(f"A: {first.name}")
    yield printable(f"B: {second.name}")
    yield from _block("Parameters that differ", comparison.parameters)
    if comparison.conclusions:
        yield from _block("Answers", comparison.conclusions)
    if comparison.verdicts is not None:
        yield from _block("Verdicts that differ", comparison.verdicts)
    yield from _block("Headline numbers (95 % intervals)", comparison.headlines)
    if comparison.left_out:
        yield "\nNot compared"
        yield from (f"  {printable(line)}" for line in comparison.left_out)


def compare_runs(first: str, second: str, output: str | None) -> None:
    if output is not None and Path(output).suffix.lower() not in (".html", ".htm"):
        raise BecsatError(f"{output}: --output takes a name that ends in .html")
    runs = RunFolder(first), RunFolder(second)
    if output is not None and any(run.holds(Path(output)) for run in runs):
        raise BecsatError(f"{output}: this would overwrite a run's own report")
    try:
        comparison = compare(*runs)
        print("\n".join(_lines(*runs, comparison)))
        if output is not None:
            from becsat.cli.comparing.page import write_comparison  # Matplotlib is slow to import

            write_comparison(output, runs, comparison)
            print("\nReady:", printable(str(Path(output).absolute())))
    except KeyError as error:
        raise BecsatError(
            f"a table of these runs lacks the column {error}; was it edited?"
        ) from None
