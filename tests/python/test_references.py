"""Comparisons with galois and komm, which share no code with fqcodes."""

import galois
import komm
import numpy as np
import pytest

import fqcodes as fq


def reference_field(order, modulus=None):
    """Uncompiled: for arrays this small, compiling would take far longer than computing."""
    return galois.GF(order, irreducible_poly=modulus, compile="python-calculate")


@pytest.mark.parametrize("arguments", [(7,), (16,), (27,), (256, "x^8+x^4+x^3+x+1")])
def test_arithmetic_agrees_with_galois(rng, arguments):
    theirs, ours = reference_field(*arguments), fq.gf(*arguments)
    assert fq.gf(theirs) is ours and ours.primitive_element == int(theirs.primitive_element)
    a, b = theirs.Random(50, seed=rng), theirs.Random(50, low=1, seed=rng)
    for method, expected in (("add", a + b), ("subtract", a - b), ("multiply", a * b), ("divide", a / b)):
        assert list(map(getattr(ours, method), a.tolist(), b.tolist())) == expected.tolist()

    matrix = theirs.Random((4, 7), seed=rng)
    packed = fq.Matrix(matrix)
    assert packed.field is ours and packed.row_reduce()[0] == fq.Matrix(matrix.row_reduce())
    assert packed @ packed.T == fq.Matrix((matrix[:, None] * matrix[None]).sum(axis=2))
    assert fq.generator(packed.null_space()) == fq.generator(matrix.null_space()) == fq.parity_check(matrix)


def test_a_galois_array_keeps_its_own_modulus():
    other = reference_field(8, "x^3+x^2+1")
    rows = other([[1, 2, 3], [0, 1, 5]])
    field = fq.gf(8, "x^3+x^2+1")
    assert fq.generator(rows).field is fq.generator(list(rows), q=8).field is fq.hamming(2, q=other).field is field
    assert fq.grs(rows[0], 2, q=8) == fq.grs([1, 2, 3], 2, q=field)
    assert fq.Polynomial(galois.Poly([1, 0, 5], field=other)) == fq.Polynomial("x^2+5", field)
    conway = fq.grs([1, 2, 3], 2, q=8)
    for mixed in (conway.syndrome, conway.decode, lambda words: fq.augment(conway, words)):
        with pytest.raises(fq.InvalidInput, match="modulus"):
            mixed(rows)


@pytest.mark.parametrize("r", [3, 4])
def test_hamming_codes_agree_with_komm(r):
    theirs = komm.HammingCode(r)
    code = fq.generator(theirs.generator_matrix)
    assert fq.equivalent(code, fq.hamming(r)) and code == fq.parity_check(theirs.check_matrix)
    assert fq.hamming(r).weight_distribution() == theirs.codeword_weight_distribution()


def test_coset_leaders_agree_with_komm(rng):
    code = fq.random_code(14, 6, seed=5)
    theirs = komm.BlockCode(check_matrix=code.parity_check_matrix().astype(int))
    table, leaders = fq.CosetTable(code), theirs.coset_leaders()
    assert table.leader_weights() == np.trim_zeros(theirs.coset_leader_weight_distribution())
    assert np.array_equal(table.leader(table.coset_of_word(leaders)).sum(axis=1), leaders.sum(axis=1))

    words = rng.integers(2, size=(200, 14))
    result = code.decode(words)
    unique = result.status != "ambiguous"
    expected = theirs.encode(komm.SyndromeTableDecoder(theirs).decode(words))
    assert unique.any() and np.array_equal(result.codeword[unique], expected[unique])
