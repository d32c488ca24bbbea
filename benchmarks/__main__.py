"""python -m benchmarks: measure both sides of each ratio in one run. Use an idle machine."""

from pathlib import Path

import click

from benchmarks.graphs import graph_ratios
from benchmarks.release import release_ratios
from benchmarks.solvers import solver_ratios
from benchmarks.workflow import workflow_ratios

_EXISTING = click.Path(exists=True, path_type=Path, resolve_path=True)


@click.command()
@click.option(
    "--yalsat", type=_EXISTING, help="YalSAT's binary; without it, its rows are left out."
)
@click.option("--circuits", type=_EXISTING, help="A local copy of HWMCC'07, instead of a download.")
@click.option(
    "--presets", help="Time whole runs instead, such as quick:2,default:2,paper:2,paper:1."
)
@click.option("--keep", type=click.Path(path_type=Path), help="Make those runs in this new folder.")
@click.option("--against", type=_EXISTING, help="Time the waits instead, against this checkout.")
@click.option("--rounds", default=3, help="The turns that each checkout takes.")
@click.option("--waits", type=int, help="Time only the first so many waits.")
def main(
    yalsat: Path | None,
    circuits: Path | None,
    presets: str | None,
    keep: Path | None,
    against: Path | None,
    rounds: int,
    waits: int | None,
) -> None:
    """Print the kernels' speed ratios, the wall time of each PRESET:CORES, or the waits."""
    groups = [solver_ratios(yalsat, circuits), graph_ratios()]
    if presets:
        groups = [workflow_ratios(presets.split(","), circuits, keep)]
    elif against:
        groups = [release_ratios(against, rounds, waits)]
    for group in groups:
        for work, result in group:
            print(f"{work:<62} {result}", flush=True)


main()
