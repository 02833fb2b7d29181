"""`run`: the whole assessment, with its summary, its report and its tables."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from expert.cli import what_if
from expert.cli.options import add_study, stop_collecting, study_from
from expert.files.errors import InputError, Place, Problem, suggest
from expert.files.language import tr
from expert.files.output import write_files
from expert.plant.analyses import with_analyses
from expert.plant.assessment import assessed
from expert.plant.document import result_json
from expert.report.outputs import EXPORTS, left_over, report_files
from expert.report.result_tables import tables_of
from expert.report.run_summary import print_files, print_summary
from expert.report.tree_data import started_trees

_DEFAULT_FOLDER = Path("results")
_OTHER_NAMES = {"docx": "word", "xlsx": "excel"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DIR", help="where to write; by default 'results', or nowhere with --json"
    )
    what_if.add_work(parser)
    parser.add_argument("--strict", action="store_true", help="exit with 1 if a limit is exceeded or cannot be judged")
    parser.add_argument(
        "--export",
        type=_exports,
        action="extend",
        default=[],
        metavar="FORMATS",
        help=f"also write these, separated by commas: {', '.join(EXPORTS)}, or all",
    )
    what_if.add_analyses(parser)


def _exports(text: str) -> list[str]:
    names = [_OTHER_NAMES.get(name, name) for name in text.lower().replace(",", " ").split()]
    for name in names or [""]:
        if name not in (*EXPORTS, "all"):
            raise argparse.ArgumentTypeError(f"'{name}' is not a format. {suggest(name, (*EXPORTS, 'all'))}")
    return list(EXPORTS) if "all" in names else names


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.output or _DEFAULT_FOLDER
    writes = bool(arguments.output) or not arguments.json
    if arguments.export and not writes:
        raise InputError(Problem(Place(), tr("With --json, files are written only on request."), tr("Add -o DIR.")))
    study, options = study_from(arguments), what_if.options_from(arguments)
    with what_if.working(study, arguments.workers, what_if.REPEATS if options.repeats else 1) as workers:
        trees = started_trees(study, not arguments.no_domino, workers) if writes else None
        result = assessed(study, not arguments.no_domino, workers)
        result = with_analyses(result, options, workers)
        stop_collecting(arguments)
        tables = tables_of(result) if writes else {}
        files = report_files(result, tables, arguments.export, workers, trees) if trees else {}
        document: Iterable[str] = result_json(result)
        if writes:
            document = list(document) if arguments.json else document
            write_files(folder, {"results.json": document, **files})
    if arguments.json:
        sys.stdout.writelines(document)
    else:
        print_summary(result, tables)
        print_files(folder, left_over(folder, files))
    return int(arguments.strict and not all(verdict.passed for verdict in result.verdicts))
