import re
import shutil
from pathlib import Path

import pytest

from becsat import BecsatError
from becsat.cli.comparing.command import compare_runs
from becsat.cli.comparing.differences import compare
from becsat.cli.comparing.folder import RunFolder
from becsat.reference.blocks import REFERENCE_FOLDER

RELEASED = Path(__file__).parents[1] / "released" / "stored"


def compared(first, second):
    return compare(RunFolder(str(first)), RunFolder(str(second)))


def test_a_run_does_not_differ_from_itself(whole_run):
    same = compared(whole_run, whole_run / "reports")
    assert (same.parameters, same.verdicts, same.left_out) == ([], [], [])
    assert all(one == other for _, one, other in same.headlines)


def test_another_grid_gives_what_can_be_compared_and_names_the_rest(whole_run):
    found = compared(REFERENCE_FOLDER, whole_run)
    assert ("model.head_start", "false", "true") in found.parameters
    assert ("bec-below-3", "not reproduced (fails for 5 of 5)", "reproduced") in found.verdicts
    assert found.headlines[0][0] == "Fraction-winner, n = 25, α = 0.4"
    assert re.fullmatch(r"0\.7\d\d \(0\.7\d\d to 0\.7\d\d\)", found.headlines[0][1])
    assert any(
        re.match("Sizes that only .* has: n = 10, 50, 75 and 100", s) for s in found.left_out
    )


def test_an_unfinished_folder_of_the_release_is_read(whole_run):
    found = compared(RELEASED, whole_run)
    assert ("model.head_start", "false", "true") in found.parameters
    assert ("bec-below-3", "not reproduced", "reproduced") in found.verdicts
    assert any("is unfinished" in remark for remark in found.left_out)
    assert any("direct_test.csv is not in" in remark for remark in found.left_out)


def test_the_releases_page_gives_its_config(tmp_path):
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports" / "report.html").write_text("<pre>inputs: a&lt;b\nfit: {degree: 5}</pre>")
    assert RunFolder(str(tmp_path)).parameters == {"inputs": "a<b", "fit.degree": 5}


def test_the_page_overlays_what_there_is_and_keeps_names_as_text(whole_run, tmp_path, capsys):
    other = shutil.copytree(RELEASED, tmp_path / "<b>old")
    (other / "reports" / "table2.csv").write_text("benchmark,k,sol")
    compare_runs(str(other), str(whole_run), str(tmp_path / "both.html"))
    page = (tmp_path / "both.html").read_text(encoding="utf-8")
    assert "table2.csv cannot be read" in capsys.readouterr().out
    assert (page.count('src="data:image/png'), "<b>old" in page, "http" in page) == (
        6,
        False,
        False,
    )


def test_bad_arguments_are_named(whole_run, tmp_path):
    for arguments, message in (
        ((tmp_path / "absent", whole_run, None), "no such folder"),
        ((tmp_path, whole_run, None), "no run's folder"),
        ((whole_run, whole_run, "a.csv"), "ends in .html"),
        ((whole_run, whole_run, whole_run / "reports" / "report.html"), "would overwrite"),
    ):
        with pytest.raises(BecsatError, match=message):
            compare_runs(*(argument and str(argument) for argument in arguments))
