"""Work that goes on in the gaps between stages."""

from concurrent.futures import CancelledError, ThreadPoolExecutor
from operator import mul
from threading import Event

import pytest

from expert.files.errors import InputError, Place, Problem
from expert.plant.workers import Workers


def refuse_odd(_, number):
    if number % 2:
        raise InputError(Problem(Place(), f"{number} is odd."))
    return number


@pytest.fixture
def pool():
    with ThreadPoolExecutor(1) as executor:
        yield executor


@pytest.mark.parametrize("count", [0, 1, 7])
def test_it_gives_its_answers_in_order_around_other_stages(pool, count):
    for workers in (Workers(pool), Workers()):
        finish = workers.meanwhile("", mul, 3, range(count))
        assert workers.map("", mul, 2, range(5), batch=2) == [0, 2, 4, 6, 8]
        assert finish() == [3 * number for number in range(count)]


def test_it_reports_the_bad_input_of_every_task(pool):
    with pytest.raises(InputError) as raised:
        Workers(pool).meanwhile("", refuse_odd, None, range(4))()
    assert [problem.cause for problem in raised.value.problems] == ["1 is odd.", "3 is odd."]


def test_it_ends_when_the_pool_is_shut_down_under_it(pool):
    free = Event()
    pool.submit(free.wait)
    finish = Workers(pool).meanwhile("", mul, 3, range(4))
    pool.shutdown(wait=False, cancel_futures=True)
    free.set()
    with pytest.raises((CancelledError, RuntimeError)):
        finish()
