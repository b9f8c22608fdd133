import multiprocessing
import pickle
from pathlib import Path

import numpy as np
import pytest

import fqcodes as fq
from subclasses import distance_and_dual

SAMPLE = Path(__file__).with_name("codes_version_1.pickle")


def samples():
    """The codes of the stored sample, which is never rewritten."""
    bare = fq.generator("1238;0141", fq.gf(9, "x^2+1"))
    return [fq.reed_solomon(15, 9, q=16), bare, fq.dual(fq.extend(bare)), fq.parity_check("1101;0111;1010")]


def assert_same(copy, code):
    assert copy == code and hash(copy) == hash(code) and copy.field == code.field and copy.expression == code.expression
    assert np.array_equal(copy.generator_matrix(), code.generator_matrix())
    assert np.array_equal(copy.parity_check_matrix(), code.parity_check_matrix())


@pytest.mark.parametrize("example", [example for _, example in fq._core.registry() if not example.startswith("read")])
def test_a_pickle_keeps_the_matrices_and_the_construction(example):
    code = fq.evaluate(example)
    for variant in (code, fq.dual(fq.parity_check(code.parity_check_matrix(), code.field))):
        assert_same(pickle.loads(pickle.dumps(variant)), variant)


def test_version_1_is_still_read():
    codes = pickle.loads(SAMPLE.read_bytes())
    for copy, code in zip(codes, samples(), strict=True):
        assert_same(copy, code)
    assert fq.make_decoder(codes[0], "algebraic").guarantee.radius == 3


def test_a_later_version_is_refused():
    code = fq.hamming(3)
    with pytest.raises(fq.InvalidInput, match="version 2"):
        code.__setstate__(code.__getstate__() | {"version": 2})


@pytest.fixture(scope="module")
def sweep():
    codes = [fq.random_code(16, 8, q=2 + seed % 3, seed=seed) for seed in range(2000)]
    return codes, [distance_and_dual(code) for code in codes]


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_sweep_runs_with_multiprocessing(sweep, method):
    codes, expected = sweep
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map_async(distance_and_dual, codes).get(timeout=60) == expected


def test_a_sweep_runs_on_dask(sweep):
    from distributed import Client, LocalCluster

    codes, expected = sweep
    # No dashboard is served, and the HTTP routes that the processes always have stay on the loopback interface.
    local = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        chunks = [codes[i : i + 100] for i in range(0, len(codes), 100)]
        results = client.gather(client.map(lambda chunk: list(map(distance_and_dual, chunk)), chunks))
    assert [result for chunk in results for result in chunk] == expected
