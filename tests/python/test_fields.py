import pickle

import numpy as np
import pytest

import fqcodes as fq


def test_elements_have_the_operators_of_their_field():
    field = fq.gf(9)
    a, b = field(5), field(7)
    assert (a + b, a - b, -a, a * b) == (0, 7, 7, 4)
    assert a * b / b == a and 1 / a == a.inverse() == a**-1 == a**7
    assert 1 - a == -(a - 1) and np.int8(2) * a == a + a
    assert a**0 == field(0) ** 0 == 1 and field(0) ** 8 == 0 and a ** (8 * 10**30 + 1) == a
    assert [int(x) for x in field] == list(range(9)) and 8 in field and 9 not in field
    assert field.primitive_element.multiplicative_order() == 8
    with pytest.raises(ZeroDivisionError):
        a / 0


def test_a_field_knows_its_modulus():
    aes = fq.gf(256, "x^8+x^4+x^3+x+1")
    assert aes(0x53) * aes(0xCA) == 1
    assert aes != fq.gf(256) and aes is fq.gf(256, [1, 1, 0, 1, 1, 0, 0, 0, 1]) is fq.gf(256, aes.modulus)
    assert (aes.order, aes.characteristic, aes.degree) == (256, 2, 8)
    assert fq.gf(256).modulus == fq.conway_polynomial(256) == fq.Polynomial("x^8+x^4+x^3+x^2+1")
    assert eval(repr(aes), vars(fq)) is aes and repr(fq.gf(4)(3)) == "gf(4)(3)"
    with pytest.raises(fq.InvalidInput, match="needs one field"):
        aes(2) + fq.gf(256)(2)


@pytest.mark.parametrize("order", [6, 1, 0, -3, 2**60, 2**70])
def test_an_impossible_order_is_refused(order):
    with pytest.raises(ValueError, match="order"):
        fq.gf(order)


def test_large_fields_are_exact():
    p = 2**59 - 55
    assert fq.gf(p)(p - 2) * (p - 3) == 6 and fq.gf(p)(-1) == p - 1


def test_polynomials_have_operators():
    x = fq.Polynomial("x", 3)
    f = x**3 + 2 * x + 1
    assert f == fq.Polynomial([1, -1, 0, 1], 3) and (f.degree, f.coefficients, f(2)) == (3, [1, 2, 0, 1], 1)
    assert divmod(f * (x - 1) + x, f) == (x - 1, x) and 1 - f == -(f - 1) and not f - f
    assert f.is_irreducible() and pow(x, 27**30, f) == x and f.derivative() == fq.Polynomial("2", 3)
    assert (f * f * (x + 1)).factor() == [(x + 1, 1), (f, 2)] and (2 * f * x).gcd(f * f) == (2 * f).monic() == f
    assert f.reciprocal().coefficients == [1, 0, 2, 1] and eval(repr(f), vars(fq)) == f
    with pytest.raises(ZeroDivisionError):
        f % 0
    with pytest.raises(fq.InvalidInput, match="needs one field"):
        f + fq.Polynomial("x", 5)


def test_an_extension_embeds_its_subfield():
    extension = fq.Extension(4, 16)
    assert [extension.restrict(extension.embed(a)) for a in fq.gf(4)] == [0, 1, 2, 3] and extension.restrict(2) is None
    a = fq.gf(16)(2)
    assert extension.embed(extension.trace(a)) == a + a**4
    assert extension.minimal_polynomial(a).degree == extension.degree == 2 and extension.coordinates(a) == [0, 1]


def test_matrices_and_vectors_have_operators():
    m = fq.Matrix([[1, 2], [3, 4]], 5)
    v = fq.Vector("13", 5)
    assert (m @ v).tolist() == [2, 0] and (v @ m).tolist() == [0, 4] and v @ v == 0
    assert np.array([1, 3]) @ m == v @ m and np.eye(2) @ m == m == [[1, 0], [0, 1]] @ m
    assert m @ m.inverse() == fq.Matrix.identity(2, 5) == m**0 and m**-2 @ m**3 == m
    assert (m + m, -m, (m - m).is_zero()) == (2 * m, m * 4, True) and ([0, 0] - v).tolist() == [4, 2]
    assert m[1] == m.T[:, 1] == fq.Vector([3, 4], 5) and m[-1, 0] == 3 and m[:, [1]].shape == (2, 1)
    assert m.solve(m @ v) == v and fq.Matrix("11;11").solve("10") is None
    assert m.vstack(m).independent_rows() == [0, 1] and m.hstack(m).row_reduce()[1] == [0, 1]
    assert (v.weight(), v.support(), list(v), fq.hamming_distance(v, "10")) == (2, [0, 1], [1, 3], 1)
    assert eval(repr(m), vars(fq)) == m and str(m) == "1 2\n3 4"
    with pytest.raises(TypeError, match="@"):
        m * m
    with pytest.raises(IndexError):
        m[2]
    with pytest.raises(fq.InvalidInput):
        m @ [1, 2, 3]


def test_a_product_in_pieces_agrees_with_numpy(rng):
    a, b = rng.integers(257, size=(401, 300)), rng.integers(257, size=(300, 300))
    assert np.array_equal(fq.Matrix(a, 257) @ b, a @ b % 257)


def test_values_pickle_and_hash():
    field = fq.gf(9, "x^2+1")
    values = [field, field(4), fq.Polynomial("3x+1", field), fq.Vector("138", field), fq.Matrix("13;80", field)]
    values += [fq.Matrix(np.zeros((0, 3))), fq.Isometry([1, 0], [3, 1], 1, field)]
    assert set(pickle.loads(pickle.dumps(values))) == set(values)
