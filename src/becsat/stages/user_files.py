"""Reading one of the user's files, as it was when the run was planned."""

from becsat.errors import ChangedFileError
from becsat.formulas.options import ReadOptions
from becsat.formulas.reading import Parsed, parse_formula
from becsat.stages.tasks import InputOptions, UserFile
from becsat.storage.decoding import read_file


def read_input(file: UserFile, paths: dict[str, str], options: InputOptions) -> Parsed:
    name = file["name"]
    content = read_file(paths[name], name, file["sha256"])
    if not file["sha256"]:
        raise ChangedFileError(f"{name} could not be read when the run was planned; run again")
    reading = ReadOptions(
        options["frames"], options["three_cnf"], options["lenient"], options["encoding"]
    )
    return parse_formula(content, name, reading)
