"""What threads, ranks and checkpoints do to a job of several seconds."""

import json
import os
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from processes import BIN, print_header, print_row, timed

ROUNDS = 2
WARM_UP = 4
JOB = sys.argv[1:] or ["distance", "random_code(172, 86)"]


def on_two_ranks(program: str) -> list[str]:
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    local = ["--mca", "btl", "self,vader", "--mca", "pml", "ob1", "--mca", "oob_tcp_if_include", "lo"]
    return ["mpirun", *local, *as_root, "-np", "2", str(BIN / program)]


def unit_seconds(job: list[str], saved: Path) -> float:
    """The mean time of a unit over two seconds of a long stage, which the job has entered after `WARM_UP` seconds."""

    def done_after(seconds: int) -> tuple[int, int]:
        timed([str(BIN / "fqcodes"), *job, "--threads", "1", "--checkpoint", str(saved), "--time-limit", str(seconds)])
        record = json.loads(saved.read_text().splitlines()[1])
        return record["stage.fingerprint"][0], record["stage.done_below"][0]

    saved.unlink(missing_ok=True)
    before, after = done_after(WARM_UP), done_after(2)
    while before[0] != after[0]:
        before, after = after, done_after(2)
    return 2 / (after[1] - before[1])


def save_seconds(saved: Path) -> float:
    """A difference of two long runs drowns in noise. A trivial job saves twice, and does little else."""
    job = [str(BIN / "fqcodes"), "distance", "random_code(240, 120)", "--at-least", "2"]
    without, saving = [], []
    for _ in range(30):
        saved.unlink(missing_ok=True)
        without.append(timed(job).seconds)
        saving.append(timed([*job, "--checkpoint", str(saved)]).seconds)
    return (statistics.median(saving) - statistics.median(without)) / 2


def print_costs() -> None:
    print_header("Cost", "Microseconds")
    with tempfile.TemporaryDirectory() as folder:
        for job in (["distance", "random_code(240, 120)"], ["weights", "random_code(128, 46)"]):
            print_row(f"a unit of {' '.join(job)}", 1e6 * unit_seconds(job, Path(folder, "saved")))
        print_row("one save of a checkpoint", 1e6 * save_seconds(Path(folder, "saved")))
    if shutil.which("mpirun"):
        print_row("a unit's messages, there and back", float(timed(on_two_ranks("bench_messages")).output))


def main() -> None:
    command = [str(BIN / "fqcodes"), *JOB, "--json"]
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder, "saved")
        setups = {
            "one thread": [*command, "--threads", "1"],
            "one thread, a checkpoint every second": [
                *command,
                *["--threads", "1", "--checkpoint", str(saved), "--checkpoint-every", "1"],
            ],
            "two threads": [*command, "--threads", "2"],
        }
        if shutil.which("mpirun"):
            setups["two ranks of one thread"] = [*on_two_ranks("fqcodes-mpi"), *JOB, "--json", "--threads", "1"]
        # The set-ups take turns, so that a slow spell of the machine falls on them all.
        best = dict.fromkeys(setups, float("inf"))
        answers = set()
        for _ in range(ROUNDS):
            for name, setup in setups.items():
                saved.unlink(missing_ok=True)
                run = timed(setup)
                answers.add(json.dumps(json.loads(run.output)))
                best[name] = min(best[name], run.seconds)
    assert len(answers) == 1, "the answers differ"
    print_header(" ".join(JOB), "Seconds", "Speed-up")
    for name, seconds in best.items():
        print_row(name, seconds, f"{best['one thread'] / seconds:.3f}")


if __name__ == "__main__":
    main()
    print_costs()
