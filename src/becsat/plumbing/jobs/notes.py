"""What a job has to tell the user. It goes into the job's log, where the terminal finds it."""

import os
import sys

# A note is shown at once; a result and an error are shown when the run ends.
NOTE, RESULT, ERROR = "Note: ", "Result: ", "Error: "
TAKEN_BACK = "Taken back: "  # before each file that came from the store
# Set while the workflow's own display is reading the logs.
WATCHED = "BECSAT_WATCHED"


def tell(kind: str, text: str) -> None:
    for line in text.splitlines():
        print(kind + line, flush=True)
    if not os.environ.get(WATCHED) and sys.stdout is not sys.__stdout__:
        if kind == RESULT:
            print(text, file=sys.__stdout__, flush=True)
        else:
            print(kind + text, file=sys.__stderr__, flush=True)
