"""Builds a code of a family and finds [n, k, d], beside GUAVA, whose answer must agree with ours.

Ours is the wall time of a whole `fqcodes info` process. GUAVA's leaves out the start of GAP.
Usage: families.py [COMMAND], where COMMAND is build/bin/fqcodes unless given.
"""

import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

PEER_SECONDS = 10

CODES = [
    ("reed_solomon(255, 223, q=256)", "ReedSolomonCode(255, 33)"),
    ("hamming(11)", "HammingCode(11, GF(2))"),
    ("reed_muller(4, 12)", "ReedMullerCode(4, 12)"),
    ("bch(1023, 31)", "BCHCode(1023, 31, GF(2))"),
    ("lexicode(20, 6)", "LexiCode(20, 6, GF(2))"),
    ("hamming(20)", None),
    ("bch(1048575, 7)", None),
    ("reed_solomon(65535, 65503, q=65536)", None),
]


def ours(command: str, expression: str) -> tuple[float, list[int]]:
    start = time.perf_counter()
    done = subprocess.run([command, "info", expression, "--json", "--threads", "1"], capture_output=True, check=True)
    seconds = time.perf_counter() - start
    info = json.loads(done.stdout)
    return seconds, [info["n"], info["k"], info["d"]]


def guava_cells(call: str | None, parameters: list[int], our_seconds: float) -> str:
    if call is None or shutil.which("gap") is None:
        return "skipped | "
    script = (
        f'LoadPackage("guava", false);; t := NanosecondsSinceEpoch();; C := {call};; '
        "p := [WordLength(C), Dimension(C), MinimumDistance(C)];; Print([NanosecondsSinceEpoch() - t, p]);"
    )
    try:
        done = subprocess.run(
            ["gap", "-q", "--quitonbreak"], input=script.encode(), capture_output=True, check=True, timeout=PEER_SECONDS
        )
    except subprocess.TimeoutExpired:
        return f"stopped at {PEER_SECONDS} | "
    except subprocess.CalledProcessError:
        return "skipped | "
    nanoseconds, theirs = json.loads(done.stdout)
    if theirs != parameters:
        sys.exit(f"GUAVA gives {theirs} for {call}, but we give {parameters}")
    return f"{nanoseconds / 1e9:.3f} | {nanoseconds / 1e9 / our_seconds:.1f}"


def main() -> None:
    command = sys.argv[1] if len(sys.argv) > 1 else str(Path(__file__).parents[2] / "build/bin/fqcodes")
    print("| Code | [n, k, d] | Ours (s) | GUAVA (s) | GUAVA / ours |\n|---|---|---|---|---|")
    for expression, call in CODES:
        seconds, parameters = min(ours(command, expression) for _ in range(2))
        cells = guava_cells(call, parameters, seconds)
        print(f"| `{expression}` | {parameters} | {seconds:.4f} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
