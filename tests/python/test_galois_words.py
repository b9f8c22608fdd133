"""Reed-Solomon and BCH words pass between fqcodes and galois, which writes the highest power first."""

import galois
import numpy as np
import pytest

import fqcodes as fq


def their_field(q):
    return galois.GF(q, compile="python-calculate")


def exchange(rng, code, theirs, errors):
    field = theirs.field
    messages = rng.integers(field.order, size=(3, code.k))
    sent = theirs.encode(field(messages[:, ::-1].copy()))
    assert np.array_equal(code.encode(messages), np.asarray(sent)[:, ::-1])

    places = rng.permuted(np.tile(np.arange(code.n) < errors, (3, 1)), axis=1)
    received = sent + field(places * rng.integers(1, field.order, size=sent.shape))
    result = fq.make_decoder(code, "algebraic").decode(np.asarray(received)[:, ::-1])
    assert list(result.status) == ["corrected"] * 3
    assert np.array_equal(result.message, messages)
    assert np.array_equal(result.message[:, ::-1], theirs.decode(received))


@pytest.mark.parametrize(("n", "k", "q", "b"), [(15, 9, 16, 1), (15, 7, 16, 0), (26, 20, 27, 2), (5, 1, 11, 1)])
def test_reed_solomon_words(rng, n, k, q, b):
    exchange(rng, fq.reed_solomon(n, k, q, b), galois.ReedSolomon(n, k, field=their_field(q), c=b), (n - k) // 2)


def test_shortened_reed_solomon_words(rng):
    exchange(rng, fq.reed_solomon(11, 5, 16), galois.ReedSolomon(15, 9, field=their_field(16)), 3)


@pytest.mark.parametrize(("n", "delta", "q", "order", "b"), [(15, 7, 2, 16, 1), (63, 5, 2, 64, 3), (26, 5, 3, 27, 1)])
def test_bch_words(rng, n, delta, q, order, b):
    theirs = galois.BCH(n, d=delta, field=their_field(q), extension_field=their_field(order), c=b)
    exchange(rng, fq.bch(n, delta, q, b), theirs, (delta - 1) // 2)
