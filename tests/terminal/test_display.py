import fcntl
import os
import pty
import re
import struct
import subprocess
import termios
from contextlib import suppress

import pytest

from tests.workflow.running import command


@pytest.mark.slow
def test_a_terminal_gets_a_bar_for_each_stage(tmp_path):
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    environment = os.environ | {"TERM": "xterm"}
    line = command(tmp_path, "reports/table1.csv")
    with subprocess.Popen(line, stdout=terminal, stderr=terminal, env=environment):
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # a closed terminal ends in an error
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    text = re.sub(r"\x1b\[[\d;?]*\w", "", shown.decode())
    assert re.search(r"Graphs .* 0/1 jobs.*Exhibits .* 1/1 jobs", text, re.DOTALL)
    assert text.rstrip().endswith("reports/table1.csv")
