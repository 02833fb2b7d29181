"""From what the user names (a study file, its folder or a bare table) to the study's document."""

from pathlib import Path

from expert.files.errors import InputError, Place, Problem
from expert.files.language import tr
from expert.files.tables import is_table
from expert.files.yaml_file import FORMAT, Document, read_yaml

_YAML = (".yaml", ".yml")
#: By a key that only such a file has, the command that reads it.
_COMMANDS = {"scores": "dam", "critical_event": "bowtie", "gates": "fault-tree", "main_events": "rank"}
_KNOWLEDGE_KEYS = ("rules", "parameters", "facts", "trees", "tables")


def study_file(path: Path) -> Path:
    """In a folder: study.yaml; else the one YAML file that lists equipment; else the equipment table."""
    if not path.is_dir():
        return path
    try:
        files = sorted(file for file in path.iterdir() if not file.name.startswith((".", "~$")) and file.is_file())
    except OSError:
        files = []
    documents = [file for file in files if file.suffix.lower() in _YAML]
    tables = [file for file in files if is_table(file) and file.suffix.lower() != ".txt"]
    found = [file for file in documents if file.stem.lower() == "study"]
    found = found or [file for file in documents if "equipment" in _keys(file)]
    found = found or [file for file in tables if file.stem.lower() == "equipment"] or tables
    if len(found) == 1:
        return found[0]
    if not found:
        remedy = tr("Name a study file or an equipment table, or start one with 'risk-expert init'.")
        raise InputError(Problem(Place(str(path)), tr("The folder holds no study."), remedy))
    remedy = tr("Name one of: {names}.", names=", ".join(file.name for file in found))
    raise InputError(Problem(Place(str(path)), tr("The folder holds several studies."), remedy))


def _keys(path: Path) -> list[str]:
    data = read_yaml(path).data
    return list(data) if isinstance(data, dict) else []


def passed_over(file: Path) -> str:
    """What to tell somebody who names a table in place of the study that it belongs to."""
    if not (is_table(file) and file.with_name("study.yaml").is_file()):
        return ""
    return tr("The study.yaml beside this table is not read. Name the folder to use its substances, bunds and people.")


def refuse_other_input(document: Document) -> None:
    """One error for a file that is no study at all, in place of one for each of its keys."""
    if not isinstance(keys := document.data, dict) or "equipment" in keys:
        return
    if key := next((key for key in _COMMANDS if key in keys), None):
        remedy = tr("Give it to 'risk-expert {command}'.", command=_COMMANDS[key])
    elif key := next((key for key in _KNOWLEDGE_KEYS if key in keys), None):
        remedy = tr("It holds knowledge: name a study, and add this file with --knowledge.")
    else:
        return
    cause = tr("This is not a study: it has '{key}' and no 'equipment'.", key=key)
    raise InputError(Problem(document.place(key), cause, remedy))


def study_document(file: Path) -> Document:
    """A bare table reads as a study that names it and says nothing else."""
    if is_table(file):
        return Document({"format": FORMAT, "equipment": file.name}, str(file))
    return read_yaml(file)
