"""Reading and writing, the textbook functions, and the command."""

import subprocess
import sys

import numpy as np
import pytest

import fqcodes as fq

TUTORIAL = "100011;010101;001110"


@pytest.mark.parametrize("form", ["text", "latex", "gap", "magma", "sage", "matlab", "numpy", "alist", "mtx", "json"])
def test_a_code_reads_back(tmp_path, form):
    code = fq.hamming(2, q=4)
    fq.write(code, tmp_path / "c\N{LATIN SMALL LETTER O WITH DIAERESIS}de", form)
    assert fq.read(*tmp_path.iterdir()) == fq.parse_code(fq.format_code(code, form)) == code


def test_the_options_of_reading_arrive(tmp_path):
    path = tmp_path / "h.csv"
    path.write_text("1,2,0\r\n0,1,1\r\n", encoding="utf-16")
    assert fq.read(path, q=3, parity_check=True, format="csv") == fq.parity_check("120;011", 3)
    assert fq.read_matrix(path, 3) == fq.parse_matrix(path.read_bytes(), 3) == fq.Matrix("120;011", 3)
    assert fq.parse_matrix(fq.format_matrix(fq.Matrix("13;20", 4), "gap")) == fq.Matrix("13;20", 4)
    with pytest.raises(ValueError, match=r"h\.csv:1:3: 2 is not an element of GF\(2\)"):
        fq.read(path)
    with pytest.raises(fq.InvalidInput, match="missing"):
        fq.read(tmp_path / "missing")
    with pytest.raises(fq.InvalidInput):
        fq.evaluate(f'read("{path}", q=3)', read_files=False)
    with pytest.raises(fq.InvalidInput):
        fq.parse_code(b"10\xff1")


def test_advice_names_keywords_and_not_options():
    with pytest.raises(fq.InvalidInput, match=r"pass q=3$"):
        fq.generator("102")
    with pytest.raises(fq.InvalidInput, match="such as modulus='x"):
        fq.gf(2**30)
    with pytest.warns(fq.Note, match="pass parity_check=True if it is H"):
        fq.parse_code(fq.format_code(fq.hamming(2, q=3), of="parity-check"))


def test_verify_finds_the_mistakes_of_a_tutorial():
    code = fq.generator(TUTORIAL)
    wrong, right, weights = fq.verify(code, ["encode(101) == 101111", "d == 3", "weights == [1,0,0,4,3,0,0]"])
    assert not wrong and np.array_equal(wrong.actual, [1, 0, 1, 1, 0, 1]) and "101101" in wrong.reason
    assert right.holds and weights.actual == [1, 0, 0, 4, 3, 0, 0]
    assert all(fq.verify(code, "n == 6\n# a comment\nnot perfect"))


def command(*arguments, stdin=""):
    return subprocess.run([sys.executable, "-m", "fqcodes", *arguments], input=stdin, capture_output=True, text=True)


def test_explanations_and_tables_show_their_results():
    code = fq.generator(TUTORIAL)
    assert "= 1 0 1 1 0 1" in fq.explain_encode(code, "101") and "index 4" in fq.explain_decode(code, "101111")
    assert "010" in fq.explain_syndrome(code, [1, 0, 1, 1, 1, 1]) and "3" in fq.explain_distance(code)
    assert fq.explain_matrix(code, "parity-check") != fq.explain_matrix(code) and "tie" in fq.explain_cosets(code)
    assert str(code.standard_array()) + "\n" == fq.format_standard_array(code)
    assert "tabular" in fq.format_syndrome_table(code, "latex") and "x^2 + x + 1" in fq.format_field(4)


def test_the_command_streams_and_reports_its_status():
    encoded = command("encode", TUTORIAL, stdin="101\n")
    assert (encoded.returncode, encoded.stdout) == (0, "101101\n")
    refused = command("info", "hamming(3, q=6)")
    assert refused.returncode == 2 and "prime power" in refused.stderr
