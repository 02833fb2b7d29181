"""What the commands that compute a study over and over share."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from expert.plant.memory import keep_freed_memory
from expert.plant.result import Options
from expert.plant.study.model import Study
from expert.plant.workers import Workers, worker_pool
from expert.report import terminal

#: So many recomputations keep every core busy, however few the items.
REPEATS = 40
_FEWEST_SAMPLES, _SAMPLES, _MOST_SAMPLES = 5, 40, 100_000


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number of 1 or more")
    return int(text)


def _samples(text: str) -> int:
    if not text.isdecimal() or not _FEWEST_SAMPLES <= int(text) <= _MOST_SAMPLES:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number from {_FEWEST_SAMPLES} to {_MOST_SAMPLES}")
    return int(text)


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number of 0 or more")
    return int(text)


def add_analyses(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--advise", action="store_true", help="add the measures that remove the most risk")
    parser.add_argument("--sensitivity", action="store_true", help="add the values that move the result most")
    parser.add_argument(
        "--uncertainty",
        type=_samples,
        nargs="?",
        const=_SAMPLES,
        default=0,
        metavar="N",
        help="add bands on the risk measures and F/N, from N samples (%(const)s if not given)",
    )
    parser.add_argument("--seed", type=_seed, default=0, metavar="S", help="the seed of those samples (default 0)")


def options_from(arguments: argparse.Namespace) -> Options:
    return Options(arguments.method, arguments.advise, arguments.sensitivity, arguments.uncertainty, arguments.seed)


def add_work(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--no-domino", action="store_true", help="leave out accidents that a neighbour sets off")
    parser.add_argument(
        "--workers", type=positive, metavar="N", help="processes to use; by default as many as the site can use"
    )


def add_goal(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--for",
        dest="subject",
        metavar="ID",
        help="rank by the risk of this named point, group of people or role, and not by the collective risk",
    )


@contextmanager
def working(study: Study, count: int | None, repeats: int = 1) -> Iterator[Workers]:
    keep_freed_memory()
    with terminal.stages() as progress, worker_pool(len(study.equipment) * repeats, count) as executor:
        yield Workers(executor, progress)
