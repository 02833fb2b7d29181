"""Spread work on items over an executor. The batches are the same for any number of workers, and so are the results."""

import hashlib
import os
import pickle
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from threading import Event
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
_Answers = tuple[list[R], list[Problem]]

#: With fewer items than this, starting processes costs more than it saves.
_WORTH_A_POOL = 40
#: A context goes with every batch. One of more bytes than this is mostly arrays of numbers, which shrink little.
_WORTH_COMPRESSING = 8e6

#: In a worker, the contexts of the last stage and of the work that goes on meanwhile.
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
        if self.executor is None or not batches:
            return self._gathered(title, batches, (_batch(function, context, tasks) for tasks in batches))
        futures = [*map(_submitter(self.executor, function, context), batches)]
        return self._gathered(title, batches, _in_turn(futures))

    def meanwhile(
        self, title: str, function: Callable[[C, T], R], context: C, tasks: Sequence[T]
    ) -> Callable[[], list[R]]:
        """`map`, begun in the gaps that other work leaves. What it returns finishes it.

        Only one task at a time waits with the executor, and so it comes after all of a stage that has been handed in.
        """
        if self.executor is None or not tasks:
            return partial(self.map, title, function, context, tasks, 1)
        submit, batches = _submitter(self.executor, partial(_each, function), context), [[task] for task in tasks]
        # The first is handed in from this thread, since a pool may fork then.
        futures, wanted = [submit(batches[0])], Event()

        def feed() -> None:
            for batch in batches[1:]:
                if not wanted.is_set():
                    futures[-1].result()
                futures.append(submit(batch))

        def finish() -> list[R]:
            wanted.set()
            fed.result()
            return self._gathered(title, batches, _in_turn(futures))

        feeder = ThreadPoolExecutor(1)
        fed = feeder.submit(feed)
        feeder.shutdown(wait=False)
        return finish

    def _gathered(self, title: str, batches: Sequence[Sequence[T]], parts: Iterator[_Answers[R]]) -> list[R]:
        results: list[R] = []
        problems, done, count = Problems(), 0, sum(map(len, batches))
        for given, (answers, found) in zip(batches, parts, strict=True):
            results += answers
            problems.found += found
            done += len(given)
            if self.progress:
                self.progress(title, done, count)
        problems.raise_any()
        if self.executor:
            give_back_memory()
        return results


def _submitter(
    executor: Executor, function: Batched[C, T, R], context: C
) -> Callable[[Sequence[T]], Future[_Answers[R]]]:
    packed, language = pickle.dumps(context), current_language()
    packed = zlib.compress(packed, int(len(packed) < _WORTH_COMPRESSING))
    key = hashlib.blake2b(packed + language.encode()).digest()
    return lambda tasks: executor.submit(_remote_batch, function, key, packed, language, tasks)


def _in_turn(futures: list[Future[R]]) -> Iterator[R]:
    try:
        while futures:
            yield futures.pop(0).result()
    finally:
        for future in futures:
            future.cancel()


def _each(function: Callable[[C, T], R], context: C, tasks: Sequence[T]) -> list[R]:
    return [function(context, task) for task in tasks]


def _batch(function: Batched[C, T, R], context: C, tasks: Sequence[T]) -> _Answers[R]:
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
) -> _Answers[R]:
    """The context is unpacked once in each worker, which keeps what the knowledge has cached."""
    context = _unpacked.pop(key, None)
    for older in list(_unpacked)[:-1]:
        _unpacked.pop(older, None)
    context = _unpacked[key] = pickle.loads(zlib.decompress(packed)) if context is None else context
    with speaking(language), one_thread():
        return _batch(function, context, tasks)
