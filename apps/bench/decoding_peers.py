"""Decoding from Python on one thread, beside galois and ldpc. Missing peers are skipped."""

import os
import sys
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np

import fqcodes as fq

PASSES = 50

Timing = tuple[float, int]


def measure(decode: Callable[[], object], sent: np.ndarray, runs: int) -> Timing:
    """Microseconds a word in the best run, and the number of wrong words. The first call is not timed."""
    wrong = np.count_nonzero((np.asarray(decode()) != sent).any(axis=1))
    return 1e6 * min(timeit.repeat(decode, number=1, repeat=runs)) / len(sent), wrong


def row(task: str, peer: str, ours: Timing, theirs: Timing, words: int) -> None:
    times = f"{ours[0]:.1f} | {peer} | {theirs[0]:.1f} | {theirs[0] / ours[0]:.1f}"
    print(f"| {task} | {times} | {ours[1]} and {theirs[1]} of {words} |", flush=True)


def compare_algebraic(task: str, code: fq.Code, theirs: Any, errors: int, words: int) -> None:
    rng = np.random.default_rng(0)
    q = theirs.field.order
    sent = code.encode(rng.integers(q, size=(words, code.k)))
    places = rng.permuted(np.tile(np.arange(code.n) < errors, (words, 1)), axis=1)
    received = (sent ^ places * rng.integers(1, q, size=sent.shape)).astype(np.uint8)
    decoder = fq.make_decoder(code, "algebraic")
    their_words = theirs.field(received[:, ::-1].copy())
    ours = measure(lambda: decoder.decode(received, threads=1).codeword, sent, runs=5)
    peer = measure(lambda: theirs.decode(their_words, output="codeword"), sent[:, ::-1], runs=2)
    if ours[1] or peer[1]:
        sys.exit(f"a word of {task} was decoded wrongly")
    row(f"{task}, {errors} errors", "galois", ours, peer, words)


def compare_galois() -> None:
    import galois

    compare_algebraic("BCH(255, 191)", fq.bch(255, 17), galois.BCH(255, 191), errors=8, words=1000)
    compare_algebraic("RS(255, 223)", fq.reed_solomon(255, 223, 256), galois.ReedSolomon(255, 223), 16, words=300)


def compare_ldpc() -> None:
    import ldpc

    p, words = 0.06, 500
    code = fq.regular_ldpc(1008, 3, 6)
    rng = np.random.default_rng(0)
    sent = code.encode(rng.integers(2, size=(words, code.k)))
    received = (sent ^ (rng.random(sent.shape) < p)).astype(np.uint8)
    for name, method in (("bp", "product_sum"), ("min-sum", "minimum_sum")):
        decoder = fq.make_decoder(code, name, iterations=PASSES, crossover=p if name == "bp" else None, scaling=0.75)
        ours = measure(lambda decoder=decoder: decoder.decode(received, threads=1).codeword, sent, runs=5)
        for schedule in ("parallel", "serial"):
            theirs = ldpc.BpDecoder(
                code.parity_check_matrix().astype(np.uint8),
                error_rate=p,
                max_iter=PASSES,
                bp_method=method,
                ms_scaling_factor=0.75,
                schedule=schedule,
                input_vector_type="received_vector",
            )
            peer = measure(lambda theirs=theirs: [theirs.decode(word) for word in received], sent, runs=1)
            row(f"{name}, (3, 6) LDPC of length 1008, bsc:{p}", f"ldpc, {schedule}", ours, peer, words)


def main() -> None:
    os.environ["NUMBA_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    print("| Task | fqcodes, µs a word | Peer | Peer, µs a word | Ratio | Frame errors, ours and the peer's |")
    print("|---|---|---|---|---|---|")
    for compare in (compare_galois, compare_ldpc):
        try:
            compare()
        except ImportError as error:
            print(f"skipped: {error}", file=sys.stderr)


if __name__ == "__main__":
    main()
