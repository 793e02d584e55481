from dying import twelve_over

from ratefile.batch import workers


def test_a_worker_that_dies_costs_only_its_own_job():
    results = dict(workers.run(twelve_over, [1, 2, 3, 4, 0, 6, 12], workers=2))
    assert "worker process died" in str(results.pop(2))
    assert isinstance(results.pop(4), ZeroDivisionError)
    assert results == {0: 12, 1: 6, 3: 3, 5: 2, 6: 1}
