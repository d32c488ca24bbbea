from collections import Counter
from dataclasses import asdict

import pytest

from becsat import BecsatError
from becsat.config.departures import notices
from becsat.config.loading import load_settings
from becsat.config.plan import Plan, index_ranges
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.published import PROBABILITIES


@pytest.fixture
def load(tmp_path):
    def load(file=None, **overrides):
        if file is not None:
            (tmp_path / "config.yaml").write_bytes(
                file if isinstance(file, bytes) else file.encode()
            )
        return load_settings(WORKFLOW_ROOT, tmp_path, overrides)

    return load


def test_the_workflow_and_the_library_share_their_defaults(load):
    settings = load()
    assert settings.model.model_dump() == asdict(Model())
    assert settings.classes.model_dump() == asdict(Classes())
    assert settings.solvers.p1 == settings.solvers.p2 == PROBABILITIES


def test_text_from_the_command_line_means_what_it_looks_like(load):
    settings = load(
        model={"theta": "0.5", "head_start": "true"},
        solvers={"cycles": "1e6", "p1": {"3": "1e-4"}, "k": ["4", "3"]},
        encoding={"frames": "null"},
        seed="9007199254740993",
    )
    assert (settings.model.theta, settings.model.head_start) == (0.5, True)
    assert (settings.solvers.cycles, settings.solvers.k) == (10**6, [3, 4])
    assert settings.solvers.p1 == {3: 1e-4, 4: 1e-4, 5: 2e-4}
    assert (settings.encoding.frames, settings.seed) == (None, 2**53 + 1)


def test_a_preset_overlays_the_files_and_the_user_overrides_it(load):
    file = "sweep: {formulas: 7}\nseed: 010"
    assert load(file).sweep.formulas == 7
    assert load(file, preset="paper").sweep.formulas == 1000
    assert load(file, preset="paper").seed == 10
    assert load(file, preset="paper", sweep={"formulas": 9}).sweep.formulas == 9
    own_choice = load(file + "\npreset: paper")
    assert (own_choice.sweep.formulas, own_choice.solvers.instances) == (7, 30)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "latin-1"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_config_file_may_have_any_usual_encoding(load, encoding, line_end):
    text = "# Schöning\ninputs: données\nmodel:\n  theta: 0.5\n".replace("\n", line_end)
    settings = load(text.encode(encoding))
    assert (settings.inputs, settings.model.theta) == ("données", 0.5)


@pytest.mark.parametrize(
    ("file", "message"),
    [
        ("model: {thetta: 0.5}", r"model.thetta = 0.5: unknown key \(did you mean theta"),
        ("model: {theta: -1}", "model.theta = -1: should be greater than 0"),
        ("model: {theta: nan}", "model.theta = nan"),
        ("model: {rho: true}", "model.rho = True: should be a number"),
        ("model: 3", "model = 3: should be a section"),
        ("solvers: {cycles: 1.5}", "solvers.cycles = 1.5"),
        ("solvers: {k: [6]}", "solvers.k = 6 has no entry in sat_threshold"),
        ("sweep: {variables: [2, 10]}", "sweep.k = 3 exceeds sweep.variables = 2"),
        ("sweep: {variables: [5]}", "sweep.alpha = 0.2 with sweep.variables = 5 gives 1 clauses"),
        ("sweep: {alpha: {step: 2}}", "fit.degree = 6 needs 7 values of alpha.* gives 5"),
        ("classes: {partial_bec: 0.95}", "classes.partial_bec = 0.95 is above"),
        ("readings: {options: [{distance: far}]}", "readings.options.0.distance = far"),
        ("preset: fast", "preset = 'fast': should be one of full, paper, quick"),
        ("seed: 1\nfit: {degree: 5}\nseed: 2", "line 3: duplicate key 'seed'"),
        ("model:\n\ttheta: 1", "line 2 has a tab"),
        ("seed:\xa01\nfit: {}", "line 1 has a no-break space"),
        ("theta: 0.5", r"theta = 0.5: unknown key.*Type --config 'model=\{theta: 0.5\}'$"),
        ("model.rho: 2", r"Type --config 'model=\{rho: 2\}'$"),
        ("cycles: 1e5", r"Type --config 'solvers=\{cycles: 1e5\}'$"),
        ("scan: {parameter: alpha}", "scan.parameter = alpha: should be a key of model"),
        ("scan: {parameter: rho}", "scan.values.0.rho = 0.1"),
        ("replication: {grids: {6: 1}}", "replication.grids = 6 has no entry"),
        ("- 1", "expected lines of 'key: value'"),
    ],
)
def test_a_bad_value_is_named_with_its_key(load, file, message):
    with pytest.raises(BecsatError, match=message):
        load(file)


def test_the_paper_preset_has_the_papers_sizes_and_contains_the_default_run(load):
    default, paper = Plan(load()), Plan(load(preset="paper"))

    def count(blocks):
        return sum(stop - start for block in blocks.values() for _, start, stop in block["points"])

    assert count(paper.graphs["sweep"]) * 30 == 7_500_000
    assert count(paper.grids["uniform"]) == 3 * 2250
    assert sum(len(block["circuits"]) for block in paper.circuits["table2"].values()) == 137
    for stage in ("graphs", "labels", "grids"):
        for name, blocks in getattr(default, stage).items():
            assert blocks.items() <= getattr(paper, stage)[name].items()


def test_the_reference_runs_config_still_loads_as_the_full_preset(load):
    stored = load((WORKFLOW_ROOT / "reports" / "reference" / "config.yaml").read_bytes())
    assert stored == load("", preset="full")


def test_the_full_preset_is_the_paper_preset_and_the_fixed_design(load):
    full, paper = load(preset="full"), load(preset="paper")
    assert full.model_copy(update={"preset": "paper", "replication": paper.replication}) == paper
    counts = Counter()
    for block in Plan(full).fresh.values():
        counts[block["sample"], block["k"]] += sum(b - a for _, a, b in block["points"])
    assert [counts["fresh", k] / 2250 for k in (3, 4, 5)] == [8, 4, 4]
    assert [counts["short", k] for k in (3, 4, 5)] == [150_000, 50_000, 20_000]


def test_an_empty_section_changes_nothing(load, tmp_path):
    assert load("solvers:\n  # cycles: 100000\nsweep:\n  alpha:\n") == load("")
    (tmp_path / "first.yaml").write_text("solvers: {cycles: 5}")
    merged = load_settings(WORKFLOW_ROOT, tmp_path, {"solvers": None}, [tmp_path / "first.yaml"])
    assert merged.solvers.cycles == 5


@pytest.mark.parametrize(
    ("change", "theses"),
    [
        ("seed: 2\nsweep: {formulas: 7}", ""),
        ("preset: full", ""),
        ("model: {theta: 0.1}", "condensation bose-statistics threshold solver"),
        ("classes: {partial_bec: 0.5}", "condensation bose-statistics threshold"),
        ("fit: {degree: 5}", "threshold"),
        ("solvers: {p1: {4: 0.1}}", "solver"),
    ],
)
def test_a_departure_from_the_paper_is_noticed_where_it_matters(load, change, theses):
    assert [thesis for thesis, notice in notices(load(change)).items() if notice] == theses.split()


def test_blocks_cover_each_formula_once():
    assert list(index_ranges(35, 3)) == [(0, 3), (3, 12), (12, 30), (30, 35)]


def test_a_local_copy_is_checked_against_the_checksums(load, tmp_path):
    (tmp_path / "intel_001.aig").write_bytes(b"aig 1 1 0 1 0\n2\n")
    with pytest.raises(BecsatError, match=r"intel_001\.aig is not the HWMCC'07 file"):
        Plan(load(circuits=str(tmp_path)))
    with pytest.raises(BecsatError, match="no such file or folder; the other choices"):
        Plan(load(circuits=str(tmp_path / "absent")))


def test_a_whole_local_copy_plans_like_the_download(load, data):
    local = Plan(load(circuits=str(data / "hwmcc07")))
    assert local.circuits == Plan(load(circuits="hwmcc07")).circuits
