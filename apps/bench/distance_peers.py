"""Other programs that find a minimum distance. Each gives its time and its d, or nothing if it runs out of time."""

import glob
import importlib.util
import re
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from processes import timed

Rows = list[list[int]]
Answer = tuple[float, int] | None
Peer = Callable[[Rows, int, int], Answer]

# Each is called on a tiny code first, so that its import and compilation are not timed. That code has odd weights, as
# codedistance 0.0.8 does not return from some even codes.
PACKAGES = {
    "qldpc": ("from qldpc.codes.distance import get_distance_classical", "get_distance_classical(G)"),
    "codedistance": (
        "from codedistance import codeDistance; import galois",
        "codeDistance(numpy.array(galois.GF2(G).null_space()), method='BZDistMW', params={})['d']",
    ),
}
START_SECONDS = 120


def matrix_text(rows: Rows) -> str:
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def program(command: list[str], files: Callable[[Rows, int], dict[str, str]], answer: str) -> Peer:
    def run(rows: Rows, q: int, seconds: int) -> Answer:
        with tempfile.TemporaryDirectory() as folder:
            for name, text in files(rows, q).items():
                Path(folder, name).write_text(text)
            done = timed(command, Path(folder), seconds)
        found = re.search(answer, done.output)
        return (done.seconds, int(found[1])) if found else None

    return run


def package(setup: str, call: str) -> Peer:
    script = (
        f"import numpy, signal, sys, time; {setup}\n"
        f"G = numpy.hstack([numpy.eye(6, dtype=int), numpy.tri(6, dtype=int)] * 2 + [[[1]] * 6]); {call}\n"
        "G = numpy.loadtxt(sys.argv[1], dtype=int); signal.alarm(int(sys.argv[2])); start = time.perf_counter()\n"
        f"d = {call}; print('answer', time.perf_counter() - start, d)"
    )

    def run(rows: Rows, q: int, seconds: int) -> Answer:
        with tempfile.NamedTemporaryFile("w") as matrix:
            Path(matrix.name).write_text(matrix_text(rows))
            done = timed([sys.executable, "-c", script, matrix.name, str(seconds)], None, seconds + START_SECONDS)
        found = re.search(r"answer (\S+) (\d+)", done.output)
        return (float(found[1]), int(found[2])) if found else None

    return run


def find_programs(mindistance: str | None, guava: str | None) -> dict[str, tuple[Peer, set[int]]]:
    """The programs that are present, each with the fields that it handles."""
    peers = {}
    if path := mindistance or shutil.which("test_distance"):

        def mindistance_files(rows: Rows, q: int) -> dict[str, str]:
            # Algorithm 4, four saved generators, one core, ten permutations, no printing.
            matrix = f"{len(rows)} {len(rows[0])} matrix dimensions\n{matrix_text(rows)}"
            return {"config.in": "4\n4\n1\n10\n0\n", "code.in": matrix}

        command = [str(Path(path).resolve()), "code.in"]
        peers["MinDistance"] = (program(command, mindistance_files, r"Distance of input matrix: +(\d+)"), {2})
    debian = glob.glob("/usr/libexec/*/gap/pkg/guava/bin/minimum-weight")
    if path := guava or shutil.which("minimum-weight") or next(iter(debian), None):

        def guava_files(rows: Rows, q: int) -> dict[str, str]:
            return {"code.in": f"{len(rows)} {len(rows[0])} {q}\n{matrix_text(rows)}"}

        command = [str(Path(path).resolve()), "code.in"]
        peers["GUAVA"] = (program(command, guava_files, r"Minimum weight: (\d+)"), {2, 3})
    return peers


def find_packages() -> dict[str, tuple[Peer, set[int]]]:
    return {name: (package(*code), {2}) for name, code in PACKAGES.items() if importlib.util.find_spec(name)}
