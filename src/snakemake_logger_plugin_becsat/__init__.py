"""The Snakemake logger that hands a run's events to the workflow's own display.

Snakemake imports this before it reads the Snakefile, which may choose another copy of becsat. So
it imports none: the Snakefile sends the display along with a log record.
"""

import logging
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.settings import LogHandlerSettingsBase


@dataclass
class LogHandlerSettings(LogHandlerSettingsBase):
    full: bool = field(default=False, metadata={"help": "Print Snakemake's whole log."})


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = False
    has_filter = False
    has_formatter = False
    needs_rulegraph = False
    display: Any = None

    def handle(self, record: logging.LogRecord) -> bool:
        """Show the display every record, even one that `--quiet` keeps from being printed."""
        common = self.common_settings
        is_full = self.settings.full or common.verbose or common.printshellcmds or common.dryrun
        if hasattr(record, "display"):
            if not common.dryrun and not self.display:  # each `use rule` reads the Snakefile again
                quiet = [choice.item_to_choice() for choice in common.quiet or ()]
                self.display = record.display.start(not is_full, quiet)
            return False
        if self.display:
            is_news = self.display.take(record, self.format(record))
        elif record.levelno >= logging.ERROR:
            self.emit(record)  # the Snakefile could not be read, which no `--quiet` should hide
            return True
        else:
            is_news = record.levelno > logging.INFO
        return (is_full or is_news) and super().handle(record)

    def emit(self, record: logging.LogRecord) -> None:
        text = self.format(record)
        stream = sys.stdout if self.common_settings.stdout else sys.stderr
        if text not in ("", "None"):
            with suppress(BrokenPipeError):
                print(text, file=stream, flush=True)

    def close(self) -> None:
        if self.display:
            self.display.finish()
            self.display = None
        super().close()
