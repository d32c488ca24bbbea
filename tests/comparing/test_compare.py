import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml

from becsat import BecsatError
from becsat.cli.comparing import page as drawing
from becsat.cli.comparing.command import compare_runs
from becsat.config.loading import load_settings
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER, WORKFLOW_ROOT
from tests.workflow.running import MARKUP, snakemake

RELEASED = Path(__file__).parents[1] / "released" / "stored"
NOTICE = "Not about the paper: this run has model.theta = 1.0 (the paper: 0.33)."


@pytest.fixture
def compared(capsys):
    def compared(first, second, page=None):
        compare_runs(str(first), str(second), page and str(page))
        return capsys.readouterr().out

    return compared


def changed_copy(folder):
    """Dress the reference up as a quick run at θ = 1, with two other verdicts and a lower curve."""
    shutil.copytree(REFERENCE_FOLDER, folder)
    settings = load_settings(
        WORKFLOW_ROOT, WORKFLOW_ROOT, {"preset": "quick", "model": {"theta": 1}}
    )
    (folder / "config.yaml").write_text(yaml.safe_dump(settings.model_dump(), sort_keys=False))
    claims = pd.read_csv(folder / "claims.csv", index_col="id").assign(notice=NOTICE, tally="")
    claims.loc[["winner-takes-all", "bec-below-3"], "verdict"] = ["inconclusive", "reproduced"]
    claims.to_csv(folder / "claims.csv")
    parts = pd.read_csv(folder / "evidence/claim_parts.csv").query("part != 'n = 100'")
    parts.loc[parts["id"] == "bec-below-3", ["measured", "low", "high"]] = [0.8, 0.7, 0.9]
    parts.to_csv(folder / "evidence/claim_parts.csv", index=False)
    for name in ("figure4", "figure6"):
        points = pd.read_csv(folder / f"figures/{name}.csv")
        points[["mean", "low", "high"]] /= 2
        points.to_csv(folder / f"figures/{name}.csv", index=False)
    return folder


def test_a_run_does_not_differ_from_itself(compared, whole_run, tmp_path):
    printed = compared(whole_run, whole_run / "reports", tmp_path / "both.html")
    assert len(re.findall(r"that differ.*: none", printed)) == 6
    assert not re.search("Not compared|several runs|unfinished", printed)
    assert not re.search("<table|<img", (tmp_path / "both.html").read_text(encoding="utf-8"))


def test_what_the_user_changed_comes_first_and_a_presets_sizes_are_folded(compared, tmp_path):
    printed = compared(REFERENCE_FOLDER, changed_copy(tmp_path / "b"), tmp_path / "both.html")
    assert re.search(r"differ +A +B\n  preset +full +quick\n  model.theta +0.33 +1.0\n\n", printed)
    assert "sweep.formulas" not in printed
    page = (tmp_path / "both.html").read_text(encoding="utf-8")
    in_sight = re.sub("<details>.*?</details>", "", page, flags=re.DOTALL)
    assert ("sweep.formulas" in page, "sweep.formulas" in in_sight) == (True, False)


def test_a_verdict_comes_with_its_claims_words_and_its_runs_notice(compared, tmp_path):
    printed = compared(REFERENCE_FOLDER, changed_copy(tmp_path / "b"), tmp_path / "both.html")
    words = pd.read_csv(REFERENCE_FOLDER / "claims.csv", index_col="id").loc["bec-below-3", "claim"]
    assert re.search(r"bec-below-3 +not reproduced \(fails for 5 of 5\) +reproduced\n", printed)
    assert words in printed
    assert printed.index("bec-below-3") < printed.index("winner-takes-all")  # only left open
    page = (tmp_path / "both.html").read_text(encoding="utf-8")
    assert f"{words.replace('<', '&lt;')} <code>bec-below-3</code>" in page
    for text in (printed, page):
        assert text.count(NOTICE) == text.count("too small to judge the paper by") == 1
        assert text.index(str(tmp_path / "b")) < text.index(NOTICE) < text.index("bec-below-3")


def test_a_part_stands_beside_the_same_part_or_alone_and_in_its_claims_unit(compared, tmp_path):
    compared(REFERENCE_FOLDER, changed_copy(tmp_path / "b"), tmp_path / "both.html")
    page = (tmp_path / "both.html").read_text(encoding="utf-8")
    rows = re.findall(r"<code>bec-below-3, (n = \d+)</code></th>\s*<td>.*?</td><td>(\w+)", page)
    assert rows == [(f"n = {n}", "80") for n in (10, 25, 50, 75)] + [("n = 100", "not")]


def test_each_panel_has_one_curve_of_each_run_and_no_band(compared, tmp_path, monkeypatch):
    figures, new_figure = [], drawing.new_figure

    def watched(*arguments):
        figures.append(new_figure(*arguments))
        return figures[-1]

    monkeypatch.setattr(drawing, "new_figure", watched)
    compared(REFERENCE_FOLDER, changed_copy(tmp_path / "b"), tmp_path / "both.html")
    assert len(figures) == 2 * 5  # the other curves are the same
    assert len({panels[0].get_ylim() for _, panels in figures[:5]}) == 1
    for axes in (axes for _, panels in figures for axes in panels):
        assert len({line.get_color() for line in axes.lines}) == len(axes.lines) == 2
        assert {type(drawn).__name__ for drawn in axes.collections} == {"LineCollection"}
        for line in axes.lines:
            assert pd.Series(line.get_xdata()).is_monotonic_increasing
            assert pd.Series(line.get_ydata()).between(*axes.get_ylim()).all()


def test_the_page_is_written_though_the_reader_has_left(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    line = [sys.executable, "-u", "-m", "becsat", "compare", REFERENCE_FOLDER, REFERENCE_FOLDER]
    subprocess.run([*line, "--output", tmp_path / "both.html"], stdout=writer)
    os.close(writer)
    assert (tmp_path / "both.html").exists()


def test_a_folder_that_holds_two_runs_names_the_keys(compared, whole_run, tmp_path):
    mixed = shutil.copytree(whole_run, tmp_path / "mixed")
    changes = ["sweep={k: 4}", "classes={partial_bec: 0.6}"]
    snakemake(mixed, "reports/figures/figure4.pdf", "--config", *changes)
    printed = compared(whole_run, mixed, tmp_path / "both.html")
    assert re.search(r"sweep.k +3 +3 or 4\n", printed)
    for text in (printed, (tmp_path / "both.html").read_text(encoding="utf-8")):
        assert text.count("several runs, which differ in sweep.k and classes.partial_bec.") == 1


def test_a_second_run_is_named_before_it_has_replaced_any_report(compared, whole_run, tmp_path):
    mixed = shutil.copytree(whole_run, tmp_path / "mixed")
    snakemake(mixed, "results/solvers/uniform.parquet", "--config", "solvers={cycles: 500}")
    printed = compared(whole_run, mixed)
    assert "several runs, which differ in solvers.cycles." in printed
    assert re.search(r"solvers.cycles +20000 +20000 or 500\n", printed)


def test_results_that_a_whole_run_took_over_make_no_second_run(compared, whole_run, tmp_path):
    copy = shutil.copytree(whole_run, tmp_path / "copy")
    for path in (copy / "results/receipts").rglob("*.json"):
        receipt = json.loads(path.read_bytes())
        if "reports/report.html" not in receipt["outputs"]:
            receipt["config"]["marks.formulas"] = 99
            path.write_text(json.dumps(receipt))
    assert "marks.formulas" not in compared(whole_run, copy)


@pytest.mark.parametrize("lost", ["reports/config.yaml", "reports"])
def test_an_unfinished_run_has_its_settings_from_its_receipts(compared, whole_run, tmp_path, lost):
    copy = shutil.copytree(whole_run, tmp_path / "copy")
    (copy / "reports/report.html").unlink()
    (copy / lost).rename(tmp_path / "lost")
    for path in (copy / "results/receipts").rglob("*.json"):
        if any(name.startswith(lost) for name in json.loads(path.read_bytes())["outputs"]):
            path.unlink()
    printed = compared(REFERENCE_FOLDER, copy)
    assert "is unfinished" in printed
    assert re.search(r"sweep.variables +\[10, 25, 50, 75, 100\] +\[25\]", printed)
    assert ("Verdicts that differ" in printed) == (lost != "reports")


def test_another_grid_gives_what_can_be_compared_and_names_the_rest(compared, whole_run):
    printed = compared(REFERENCE_FOLDER, whole_run)
    assert re.search(r"model.head_start +false +true", printed)
    assert re.search(
        r"Fraction-winner, n = 25, α = 0.4 +0\.7\d\d \(0\.7\d\d to 0\.7\d\d\)", printed
    )
    assert "Sizes that only A has: n = 10, 50, 75 and 100." in printed


def test_an_unfinished_folder_of_the_first_release_is_read(compared):
    printed = compared(RELEASED, REFERENCE_FOLDER)
    assert re.search(r"solvers.cycles +20000 +1000000", printed)
    assert re.search(r"fraction-falls +reproduced +not reproduced \(fails for 3 of 5\)", printed)
    assert "is unfinished" in printed
    assert re.search(r"Files that only B has: .*conclusions.csv", printed)
    assert "Answers" not in printed


def test_the_first_releases_page_gives_its_config(compared, tmp_path):
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports" / "report.html").write_text("<pre>inputs: a&lt;b\nfit: {degree: 5}</pre>")
    printed = compared(tmp_path, REFERENCE_FOLDER)
    assert re.search(r"inputs +a<b +null\n  fit.degree +5 +6", printed)


def test_the_page_overlays_what_there_is_and_keeps_names_as_text(compared, tmp_path):
    other = shutil.copytree(RELEASED, tmp_path / "<b>old")
    (other / "reports" / "table2.csv").write_text("benchmark,k,sol")
    (other / "reports" / "config.yaml").write_text(yaml.safe_dump({"inputs": MARKUP + "\x1b"}))
    printed = compared(other, REFERENCE_FOLDER, tmp_path / "both.html")
    assert re.search("A has no readable .*table2.csv", printed)
    assert MARKUP + r"\x1b" in printed
    page = (tmp_path / "both.html").read_text(encoding="utf-8")
    assert page.count("<img") == page.count('<img src="data:image/png') > 0
    assert not re.search("<b>old|http:", page)
    assert page.count("<script") == 1  # our own, which opens the folds for print


def edited_copy(folder, name, change):
    shutil.copytree(REFERENCE_FOLDER, folder, dirs_exist_ok=True)
    change(pd.read_csv(folder / name)).to_csv(folder / name, index=False)
    return folder


def test_probsat_has_a_row_with_its_difference_and_its_file_is_named(compared, tmp_path):
    def fewer(table):
        return table.assign(solved=table["solved"] - 225 * (table["solver"] == "probSAT"))

    printed = compared(REFERENCE_FOLDER, edited_copy(tmp_path, "evidence/solver_arms.csv", fewer))
    assert re.search(r"probSAT, k = 3 .*−10.0\spoints\n", printed)
    assert re.search(r"CSV files that differ: 1 of \d+\n  evidence/solver_arms.csv\n", printed)


def test_our_own_tests_read_yes_and_no(compared, tmp_path):
    def accepted(table):
        return table.assign(verdict=table["verdict"].mask(table["id"] == "bend", "reproduced"))

    printed = compared(REFERENCE_FOLDER, edited_copy(tmp_path, "claims.csv", accepted))
    assert re.search(r"  bend +no \(.*\) +yes", printed)


def test_a_peak_that_a_narrow_sweep_withholds_is_not_measured(compared, tmp_path):
    narrow = edited_copy(tmp_path, "figures/figure5.csv", lambda table: table.query("alpha < 5"))
    assert re.search(r"fit's peak.* +not measured", compared(REFERENCE_FOLDER, narrow))


def test_runs_without_a_table_in_common_get_no_none(compared, tmp_path):
    for run, name in (("a", "table2.csv"), ("b", "figures/figure4.csv")):
        (tmp_path / run / "reports/figures").mkdir(parents=True)
        shutil.copy(REFERENCE_FOLDER / name, tmp_path / run / "reports" / name)
    printed = compared(tmp_path / "a", tmp_path / "b")
    assert ("no table in common" in printed, "none" in printed) == (True, False)


def test_an_edited_record_changes_no_settings_but_those_of_what_it_makes(
    compared, whole_run, tmp_path
):
    copy = shutil.copytree(whole_run, tmp_path / "copy")
    record = copy / "reports/config.yaml"
    record.write_text(record.read_text().replace("theta: 0.33", "theta: 0.9"))
    assert "Parameters that differ: none" in compared(whole_run, copy)
    snakemake(copy, "results/examples/S3.parquet", "--configfile", str(record))
    printed = compared(whole_run, copy)
    assert re.search(r"model.theta +0.33 +0.33 or 0.9\n", printed)
    assert "several runs, which differ in model.theta." in printed


def test_a_copy_of_the_reports_does_not_take_the_settings_of_the_run_beside_it(
    compared, whole_run, tmp_path
):
    copy = shutil.copytree(whole_run, tmp_path / "copy")
    kept = shutil.copytree(REFERENCE_FOLDER, copy / "earlier")
    assert "Parameters that differ: none" in compared(kept, REFERENCE_FOLDER)


def test_bad_arguments_are_named(tmp_path):
    for arguments, message in (
        ((tmp_path / "absent", RELEASED, None), "no such folder"),
        ((tmp_path, RELEASED, None), "no run's folder"),
        ((RELEASED, RELEASED, "a.csv"), "ends in .html"),
        ((RELEASED, RELEASED, RELEASED / "reports" / "report.html"), "would overwrite"),
    ):
        with pytest.raises(BecsatError, match=message):
            compare_runs(*(argument and str(argument) for argument in arguments))
