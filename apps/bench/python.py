"""The Python package against komm, qldpc and Sage (passagemath-modules), on one thread. Missing peers are skipped."""

import subprocess
import sys
import time
from collections.abc import Callable
from typing import TypeVar

import numpy as np

import fqcodes as fq

CODES = 10_000
PEER_SECONDS = 2
WORDS = 100_000

T = TypeVar("T")
Distance = Callable[[np.ndarray], int | None]


def our_distance() -> Distance:
    return lambda matrix: fq.generator(matrix).minimum_distance()


def komm_distance() -> Distance:
    import komm

    return lambda matrix: komm.BlockCode(generator_matrix=matrix).minimum_distance()


def qldpc_distance() -> Distance:
    from qldpc.codes.distance import get_distance_classical

    return get_distance_classical  # several times faster than going through ClassicalCode


def sage_distance() -> Distance:
    import passagemath_modules  # noqa: F401
    from sage.coding.linear_code import LinearCode
    from sage.matrix.constructor import matrix as sage_matrix
    from sage.rings.finite_rings.finite_field_constructor import GF

    def distance(matrix: np.ndarray) -> int:
        # Sage's minimum_distance needs GAP, but its binary weight distribution is compiled in.
        counts = LinearCode(sage_matrix(GF(2), matrix.tolist())).weight_distribution()
        return next(weight for weight, count in enumerate(counts) if weight and count)

    return distance


def seconds_each(distance: Distance, matrices: list[np.ndarray], limit: float) -> tuple[float, list[int | None]]:
    """The mean time of a loop over the matrices, cut short after `limit` seconds, and the distances found."""
    distance(matrices[-1])
    found = []
    start = time.perf_counter()
    for matrix in matrices:
        found.append(distance(matrix))
        if time.perf_counter() - start > limit:
            break
    return (time.perf_counter() - start) / len(found), found


def seconds(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def best_in_turns(measure: Callable[[T], float], ours: T, theirs: T) -> np.ndarray:
    """The least of several measurements of each, taken alternately so that a busy spell does not fall on one side."""
    return np.min([(measure(ours), measure(theirs)) for _ in range(7)], axis=0)


def row(task: str, peer: str, ours: float, theirs: float) -> None:
    print(f"| {task} | {ours * 1e3:.1f} ms | {peer} | {theirs * 1e3:.1f} ms | {theirs / ours:.3g}x |", flush=True)


def skip(peer: str, error: ImportError) -> None:
    print(f"skipped {peer}: {error}", file=sys.stderr)


def compare_distance() -> None:
    matrices = [fq.random_code(32, 16, seed=seed).generator_matrix().astype(np.int64) for seed in range(CODES)]
    ours, expected = seconds_each(our_distance(), matrices, limit=60)
    for peer, load in (("komm", komm_distance), ("qldpc", qldpc_distance), ("Sage", sage_distance)):
        try:
            theirs, found = seconds_each(load(), matrices, PEER_SECONDS)
        except ImportError as error:
            skip(peer, error)
            continue
        if found != expected[: len(found)]:
            sys.exit(f"{peer} and fqcodes disagree on a distance")
        row(f"d of {CODES:,} random [32,16] codes", f"{peer}, scaled from {len(found)}", ours * CODES, theirs * CODES)


def compare_decoding(name: str, code: fq.Code, errors: int) -> None:
    import komm

    rng = np.random.default_rng(0)
    messages = rng.integers(2, size=(WORDS, code.k))
    words = code.encode(messages) ^ rng.permuted(np.tile(np.arange(code.n) < errors, (WORDS, 1)), axis=1)
    words = words.astype(np.int64)  # the type that komm itself returns
    ours = fq.make_decoder(code, "coset-leader")
    theirs = komm.SyndromeTableDecoder(komm.BlockCode(generator_matrix=code.generator_matrix().astype(np.int64)))
    runs = lambda: ours.decode(words, threads=1).message, lambda: theirs.decode(words)
    if not all(np.array_equal(run(), messages) for run in runs):
        sys.exit(f"a decoder of {name} gave a wrong message")
    row(f"Syndrome decoding of {WORDS:,} words of {name}", "komm", *best_in_turns(seconds, *runs))


def import_seconds(module: str) -> float:
    script = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    return float(subprocess.check_output([sys.executable, "-c", script]))


def main() -> None:
    print("| Task | fqcodes | Peer | Peer's time | Ratio |\n|---|---|---|---|---|")
    compare_distance()
    try:
        for name, errors in (("hamming(3)", 1), ("golay(23)", 3), ("bch(63, 5)", 2)):
            compare_decoding(name, fq.evaluate(name), errors)
    except ImportError as error:
        skip("komm", error)
    row("Import, which includes NumPy's", "NumPy", *best_in_turns(import_seconds, "fqcodes", "numpy"))


if __name__ == "__main__":
    main()
