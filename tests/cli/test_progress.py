import sys

import pytest

from becsat.cli import console


@pytest.mark.parametrize(
    ("is_terminal", "delay", "is_shown"), [(True, 0, True), (True, 3600, False), (False, 0, False)]
)
def test_the_bar_shows_only_on_a_terminal_and_after_its_delay(
    capsys, monkeypatch, is_terminal, delay, is_shown
):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "100")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setattr(console, "_DELAY_SECONDS", delay)
    with console.progress_bar(2000, "cycles") as show:
        show(1500)
    output, errors = capsys.readouterr()
    assert output == ""
    assert "1,500 of 2,000 cycles" in errors if is_shown else errors == ""
