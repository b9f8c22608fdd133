"""Runs the console and C++ examples of the README and the docs."""

import doctest
import os
import re
import subprocess

import pytest
from processes import BUILD, ROOT, run

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_console_examples_print_what_they_show(page, tmp_path):
    environment = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
    for block in blocks(page, "console"):
        for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            done = subprocess.run(
                ["bash", "-c", command],
                cwd=tmp_path,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                timeout=60,
                check=False,
            )
            if not doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS):
                assert done.stdout == shown, command


def test_cpp_examples_build_against_the_installed_library(tmp_path):
    prefix = tmp_path / "prefix"
    programs = [block for page in PAGES for block in blocks(page, "cpp") if "int main" in block]
    assert programs
    project = "cmake_minimum_required(VERSION 3.22)\nproject(examples CXX)\nfind_package(fqcodes REQUIRED)\n"
    for i, program in enumerate(programs):
        (tmp_path / f"{i}.cpp").write_text(program)
        project += f"add_executable(example{i} {i}.cpp)\ntarget_link_libraries(example{i} fqcodes::fqcodes)\n"
    (tmp_path / "CMakeLists.txt").write_text(project)
    for step in (
        ["--install", str(BUILD), "--prefix", str(prefix)],
        ["-S", str(tmp_path), "-B", str(tmp_path / "build"), "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}"],
        ["--build", str(tmp_path / "build")],
    ):
        done = run(step, ["cmake"])
        assert done.returncode == 0, done.stdout + done.stderr
    for i in range(len(programs)):
        assert run([], [str(tmp_path / f"build/example{i}")]).returncode == 0

    assert run(["info", "hamming(3)"], [str(prefix / "bin/fqcodes")]).stdout.startswith("[7, 4, 3]")
    for header in (prefix / "include").rglob("*.hpp"):
        assert not re.search(r"#include <(NTL|hwy|nauty|nlohmann|CLI|fmt|.*/detail|.*/kernels)/", header.read_text())
