"""The Snakemake logger that hands a run's events to the workflow's own display.

Snakemake imports this before it reads the Snakefile, which may choose another copy of becsat. So
it imports none: the Snakefile sends the display along with a log record.
"""

import logging
import sys
from dataclasses import dataclass, field
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.settings import LogHandlerSettingsBase


@dataclass
class LogHandlerSettings(LogHandlerSettingsBase):
    full: bool = field(default=False, metadata={"help": "Print Snakemake's whole log."})


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False
    display: Any = None

    def emit(self, record: logging.LogRecord) -> None:
        common = self.common_settings
        is_full = self.settings.full or common.verbose or common.printshellcmds or common.dryrun
        if hasattr(record, "display"):
            self.display = None if common.dryrun else record.display.start(is_brief=not is_full)
            return
        text = self.format(record)
        is_news = self.display.take(record, text) if self.display else record.levelno > logging.INFO
        if text not in ("", "None") and (is_full or is_news):
            print(text, file=sys.stdout if common.stdout else sys.stderr, flush=True)

    def close(self) -> None:
        display, self.display = self.display, None
        if display:
            display.finish()
        super().close()
