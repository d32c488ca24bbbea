"""The choices in reading a file."""

from dataclasses import dataclass

from becsat.errors import check_choice, checked_integer
from becsat.formulas.limits import MAX_FRAMES

ENCODINGS = ("tseitin", "cone")


@dataclass(frozen=True)
class ReadOptions:
    frames: int | None = None  # for circuits
    three_cnf: bool = False
    lenient: bool = False  # for DIMACS
    encoding: str = "tseitin"  # for circuits

    def __post_init__(self) -> None:
        check_choice("encoding", self.encoding, ENCODINGS)
        if self.frames is not None:
            frames = checked_integer("frames", self.frames, 0, MAX_FRAMES)
            object.__setattr__(self, "frames", frames)
