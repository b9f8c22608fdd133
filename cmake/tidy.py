"""Runs clang-tidy on every unit of the project in a build folder, and on the fuzz targets."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# The checks read the source, which is the same for every SIMD target but for the choice of shuffle or popcount.
SETTINGS = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-Wno-unknown-warning-option"]
ONE_TARGET = ["--extra-arg=-DHWY_COMPILE_ONLY_STATIC", "--extra-arg=-march=haswell", "--extra-arg=-maes"]


def tidy(arguments: list[str]) -> bool:
    done = subprocess.run(["clang-tidy-16", *SETTINGS, *arguments], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout, done.stderr, file=sys.stderr)
    return done.returncode == 0


def main(build: Path) -> int:
    # nanobind gives GCC a flag that Clang refuses.
    commands = (build / "compile_commands.json").read_text().replace(" -mtls-dialect=gnu2", "")
    (build / "tidy").mkdir(exist_ok=True)
    (build / "tidy/compile_commands.json").write_text(commands)
    units = {entry["file"] for entry in json.loads(commands)}
    target = ONE_TARGET if os.uname().machine == "x86_64" else []
    runs = [[f"-p={build / 'tidy'}", *target, unit] for unit in sorted(units) if "site-packages" not in unit]
    includes = [f"-I{build / 'include'}", f"-I{ROOT / 'tests'}"]
    runs += [[str(source), "--", "-std=c++20", *includes] for source in sorted((ROOT / "tests/fuzz").glob("*.cpp"))]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(tidy, runs))) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
