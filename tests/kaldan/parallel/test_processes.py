import os
from itertools import count, islice

import pytest

from kaldan import KaldanError
from kaldan.parallel.processes import pool


def test_results_come_in_order_and_input_is_read_only_a_little_ahead():
    numbers = count()
    with pool(2) as mapper:
        assert list(islice(mapper(str, numbers), 50)) == list(map(str, range(50)))
    assert next(numbers) < 100


def test_an_error_in_a_worker_is_raised_here():
    with pytest.raises(ValueError, match="illu"), pool(2) as mapper:
        list(mapper(int, ["1", "illu"]))


def test_a_worker_that_dies_is_reported():
    with pytest.raises(KaldanError, match="worker process died"), pool(2) as mapper:
        list(mapper(os._exit, [1]))
