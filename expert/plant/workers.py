"""Spread work on items over an executor. The batches are the same for any number of workers, and so are the results."""

import hashlib
import os
import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from expert.files.errors import InputError, Problem, Problems
from expert.files.language import current_language, speaking
from expert.plant.blas import one_thread
from expert.plant.memory import give_back_memory, keep_freed_memory

C = TypeVar("C")
T = TypeVar("T")
R = TypeVar("R")

#: Told the stage's title, how much is done and how much there is.
Progress = Callable[[str, int, int], None]
Batched = Callable[[C, Sequence[T]], Iterable[R]]

#: With fewer items than this, starting processes costs more than it saves.
_WORTH_A_POOL = 40

_unpacked: dict[bytes, Any] = {}


@contextmanager
def worker_pool(items: int, workers: int | None = None) -> Iterator[Executor | None]:
    """A pool of `workers` processes; by default one for each core, or none for a small site.

    Meanwhile the caller's own process computes as a worker does, on one BLAS thread.
    """
    if workers is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        workers = min(cores, 1 + items // _WORTH_A_POOL, 60)
    pool = ProcessPoolExecutor(workers, initializer=keep_freed_memory) if workers > 1 else None
    try:
        with one_thread():
            yield pool
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


@dataclass(frozen=True)
class Workers:
    executor: Executor | None = None
    progress: Progress | None = None

    def map(self, title: str, function: Callable[[C, T], R], context: C, tasks: Sequence[T], batch: int) -> list[R]:
        """`function(context, task)` for each task. Bad input in any of them is reported for all at once."""
        return self.map_batches(title, partial(_each, function), context, tasks, batch)

    def map_batches(
        self, title: str, function: Batched[C, T, R], context: C, tasks: Sequence[T], batch: int
    ) -> list[R]:
        """The same, for a function that takes a batch of tasks and gives the answer to each."""
        batches = [tasks[first : first + batch] for first in range(0, len(tasks), batch)]
        results: list[R] = []
        problems, done = Problems(), 0
        for given, (answers, found) in zip(batches, self._answers(function, context, batches), strict=True):
            results += answers
            problems.found += found
            done += len(given)
            if self.progress:
                self.progress(title, done, len(tasks))
        problems.raise_any()
        if self.executor:
            give_back_memory()
        return results

    def _answers(
        self, function: Batched[C, T, R], context: C, batches: Sequence[Sequence[T]]
    ) -> Iterator[tuple[list[R], list[Problem]]]:
        if self.executor is None or not batches:
            yield from (_batch(function, context, tasks) for tasks in batches)
            return
        packed, language = pickle.dumps(context), current_language()
        key = hashlib.blake2b(packed + language.encode()).digest()
        futures = [self.executor.submit(_remote_batch, function, key, packed, language, tasks) for tasks in batches]
        try:
            while futures:
                yield futures.pop(0).result()
        finally:
            for future in futures:
                future.cancel()


def _each(function: Callable[[C, T], R], context: C, tasks: Sequence[T]) -> list[R]:
    return [function(context, task) for task in tasks]


def _batch(function: Batched[C, T, R], context: C, tasks: Sequence[T]) -> tuple[list[R], list[Problem]]:
    try:
        return list(function(context, tasks)), []
    except InputError as error:
        if len(tasks) == 1:
            return [], list(error.problems)
    # One by one, to find the problems of every task.
    parts = [_batch(function, context, [task]) for task in tasks]
    return [answer for answers, _ in parts for answer in answers], [problem for _, found in parts for problem in found]


def _remote_batch(
    function: Batched[Any, T, R], key: bytes, packed: bytes, language: str, tasks: Sequence[T]
) -> tuple[list[R], list[Problem]]:
    """The context is unpacked once in each worker, which keeps what the knowledge has cached."""
    if (context := _unpacked.get(key)) is None:
        _unpacked.clear()
        context = _unpacked[key] = pickle.loads(packed)
    with speaking(language), one_thread():
        return _batch(function, context, tasks)
