import os
import shutil
import subprocess
import sys

from becsat.plumbing.jobs.fingerprint import PACKAGE

CALLER = """
from becsat.callee import number
from becsat.plumbing.compiled.jit import kernel

@kernel
def answer():
    return number()
"""
CALLEE = "from becsat.plumbing.compiled.jit import step\n\n@step\ndef number():\n    return {}\n"
PROGRAM = "from becsat.caller import answer; print(answer(), len(answer.stats.cache_misses))"


def test_the_cache_compiles_once_notices_an_edited_callee_and_mends_itself(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "becsat")
    (package / "caller.py").write_text(CALLER)
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "NUMBA_CACHE_DIR": str(tmp_path / "c")}

    def run_together(count):
        command = [sys.executable, "-c", PROGRAM]
        jobs = [
            subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) for _ in range(count)
        ]
        return sorted(job.communicate()[0].decode().strip() for job in jobs)

    (package / "callee.py").write_text(CALLEE.format(1))
    assert run_together(2) == ["1 0", "1 1"]
    (package / "callee.py").write_text(CALLEE.format(22))
    assert run_together(1) == ["22 1"]
    (package / "caller.py").write_text(f'"""A docstring."""\n# A comment.\n{CALLER}')
    assert run_together(1) == ["22 0"]
    # A node with another processor finds a kernel file, but none that it can use.
    environment["NUMBA_CPU_NAME"] = "generic"
    assert run_together(2) == ["22 0", "22 1"]
    for content in (b"", b"\x80\x05 cut off"):
        for path in tmp_path.glob("c/**/*.nbc"):
            path.write_bytes(content)
        assert run_together(2) == ["22 0", "22 1"]


RELOADING = """
import importlib, pathlib, becsat.callee as callee, becsat.caller as caller
file = pathlib.Path(callee.__file__)
original = file.read_text()
file.write_text(original.replace("return 1", "return 333"))
importlib.reload(callee), importlib.reload(caller)
file.write_text(original)
print(caller.answer())
"""


def test_a_reloaded_edit_runs_and_is_never_stored_under_the_original(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "becsat")
    (package / "caller.py").write_text(CALLER)
    (package / "callee.py").write_text(CALLEE.format(1))
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "NUMBA_CACHE_DIR": str(tmp_path / "c")}
    printed = [
        subprocess.check_output([sys.executable, "-c", program], env=environment, text=True).strip()
        for program in (RELOADING, PROGRAM, RELOADING, PROGRAM)  # a cold cache, then a warm one
    ]
    assert printed == ["333", "1 1", "333", "1 0"]
