import itertools
from collections import Counter

import numpy as np
import pytest

import fqcodes as fq


def test_the_example_of_the_design():
    code = fq.hamming(3, q=4)
    assert (code.n, code.k, code.minimum_distance()) == (21, 18, 3)
    bounds = code.distance_bounds(time_limit=10)
    assert (bounds.lower, bounds.upper, bounds.exact, np.count_nonzero(bounds.witness)) == (3, 3, True, 3)
    assert bounds.witness in code and sum(fq.extend(code).weight_distribution()) == code.size == 4**18
    result = fq.generator([[1, 0, 1], [0, 1, 1]], q=2).decode([1, 1, 1])
    assert result.status == "ambiguous" and ((result.codeword + result.error) % 2).tolist() == [1, 1, 1]


@pytest.mark.parametrize("q", [2, 3, 257])
@pytest.mark.parametrize("count", [0, 1, 300])
def test_batches_agree_with_numpy(rng, q, count):
    code = fq.random_code(70, 9, q, seed=2)
    messages, words = rng.integers(q, size=(count, 9)), rng.integers(q, size=(count, 70))
    codewords = code.encode(messages)
    assert np.array_equal(codewords, messages @ code.generator_matrix() % q)
    assert np.array_equal(code.message(codewords), messages)
    assert np.array_equal(code.syndrome(words), words @ code.parity_check_matrix().T % q)
    assert code.contains(np.vstack([codewords, words])).tolist() == [True] * count + [False] * count


def test_distance_and_weights_agree_with_the_codewords():
    code = fq.random_code(11, 5, q=3, seed=4)
    words = np.array(list(code.codewords()))
    assert np.array_equal(words, code.encode(list(itertools.product(range(3), repeat=5))))
    counts = Counter(np.count_nonzero(words, axis=1).tolist())
    d = min(set(counts) - {0})
    assert code.weight_distribution() == [counts[weight] for weight in range(12)]
    assert code.minimum_distance() == d and code.distance_at_least(d) and not code.distance_at_least(d + 1)
    assert {code.distance_bounds(method=method).lower for method in ("enumerate", "collision", "exhaustive")} == {d}
    assert code.light_words().shape == (counts[d], 11) and code.count_light_words(d + 1)[-1] == counts[d + 1]


def test_counts_are_exact_python_integers():
    code = fq.hamming(7)
    counts = code.weight_distribution()
    assert sum(counts) == 2**120 and {type(count) for count in counts} == {int}
    assert fq.macwilliams_transform(counts) == fq.simplex(7).weight_distribution()


def test_the_zero_code_works_everywhere():
    code = fq.parity_check(np.eye(3), q=3)
    assert (code.k, code.minimum_distance(), code.errors_corrected(), code.distance_bounds().witness) == (
        0,
        *[None] * 3,
    )
    assert code.encode([]).tolist() == [0, 0, 0] and code.generator_matrix().shape == (0, 3)
    assert code.decode("120").message.shape == (0,) and fq.generator(np.zeros((0, 3)), 3) == code
    assert "[3, 0]" in code._repr_html_()


def test_dependent_rows_are_accepted_with_a_note():
    with pytest.warns(fq.Note, match="rank 2") as notes:
        assert fq.generator([[1, 1, 0], [0, 1, 1], [1, 0, 1]]).k == 2
    assert notes[0].filename == __file__


def test_codes_compare_by_their_words():
    code = fq.generator("110;011")
    assert {code, fq.parity_check("111"), fq.single_parity_check(3), fq.from_matrices("101;011", "111")} == {code}
    assert code != fq.generator("110;011", q=3) and code != "110;011"


def test_properties():
    golay = fq.golay(23)
    assert golay.is_perfect() and golay.is_cyclic() and not golay.is_mds() and not golay.is_lcd()
    assert (golay.errors_detected(), golay.dual_distance(), golay.redundancy, golay.rate) == (6, 8, 11, 12 / 23)
    assert fq.cyclic(23, golay.generator_polynomial()) == golay and fq.hamming(3).generator_polynomial() is None
    assert fq.dual(golay).is_subcode(golay) and fq.dual(golay).is_self_orthogonal() and fq.golay(24).is_self_dual()
    form = fq.standard_form(fq.generator("0110;0011"))
    assert form.permutation == [1, 2, 0, 3] and form.code.information_set() == [0, 1]


def test_cosets():
    code = fq.generator("100011;010101;001110")
    table = fq.CosetTable(code)
    assert table.leader_weights() == code.leader_weights() == [1, 6, 1] and code.covering_radius() == 2
    coset = table.coset_of_syndrome("111")
    assert (table.weight(coset), table.is_tied(coset), len(table.tied_leaders(coset))) == (2, True, 3)
    assert table.coset_of_word(table.leader(range(8))).tolist() == list(range(len(table)))
    assert table.syndrome(coset).tolist() == code.syndrome(table.leader(coset)).tolist() == [1, 1, 1]
    array = code.standard_array()
    assert len(np.unique(np.asarray(array).reshape(-1, 6), axis=0)) == 64 and code.contains(array[0]).all()
    with pytest.raises(fq.InvalidInput):
        table.leader(8)


def test_bounds():
    table = fq.bounds_on_size(23, 7)
    assert table.upper == table.values["sphere_packing"] == fq.bound_on_size("delsarte", 23, 7) == 4096
    assert fq.bound_on_size("singleton", 100, 3, q=3) == 3**98 and fq.bound_on_distance("singleton", 9, 4) == 6
    assert fq.bounds_on_distance(24, 12).upper == fq.distance_upper_bound(24, 12).d == 8


def test_equivalence():
    code = fq.random_code(10, 4, q=4, seed=1)
    scramble = fq.Isometry([3, 1, 4, 0, 5, 9, 2, 6, 8, 7], [1, 2, 3] * 3 + [2], frobenius=1, q=4)
    image = scramble(code)
    found = fq.find_equivalence(code, image, by="semilinear")
    assert found(code) == image and image.contains(found(code.generator_matrix())).all()
    assert (scramble.inverse() * scramble) == fq.Isometry(range(10), q=4)
    assert fq.canonical_form(code, "semilinear").code == fq.canonical_form(image, "semilinear").code
    assert not fq.equivalent(code, fq.random_code(10, 4, q=4, seed=2))
    group = fq.automorphisms(fq.golay(24))
    assert group.order == 244823040 and all(generator(fq.golay(24)) == fq.golay(24) for generator in group.generators)


def test_search():
    result = fq.search(12, 6, 6, q=3, time_limit=20)
    assert result and result.d == result.code.minimum_distance() == 6 and fq.evaluate(result.expression) == result.code
    impossible = fq.search(7, 4, 4)
    assert not impossible and impossible.ruled_out_by and impossible.code is None


def test_search_draws_on_a_generator_only_as_far_as_it_needs():
    def candidates():
        yield fq.random_code(23, 12, seed=1)
        yield fq.golay(24)
        raise ZeroDivisionError

    assert fq.search(23, 12, 7, candidates=candidates()).code.is_perfect()
    best = fq.search(23, 12, 7, candidates=[fq.random_code(23, 12, seed=1)])
    assert not best.found and best.d == best.code.minimum_distance() < 7
    with pytest.raises(ZeroDivisionError):
        fq.search(7, 4, 3, candidates=(1 // 0 for _ in "x"))


def test_the_structure_gives_the_zeros_and_the_checks():
    code = fq.bch(26, 5, q=3)
    known = code.structure
    zeros, checks = known.cyclic.zeros, known.alternant
    assert known.cyclic.generator == code.generator_polynomial() and {1, 2, 3, 4} <= set(zeros.exponents)
    assert known.distance_lower == 5 and known.light_word in code and known.reed_muller is None
    large = checks.extension.field
    for word in code.generator_matrix():
        assert all(fq.Polynomial(word, large)(large(zeros.root) ** i) == 0 for i in zeros.exponents)
        for i in range(checks.checks):
            terms = zip(word, checks.multipliers, checks.points, strict=True)
            assert sum(large(c) * large(m) * large(x) ** i for c, m, x in terms) == 0
    assert fq.reed_muller(2, 3, q=3).structure.reed_muller == fq.ReedMullerStructure(2, 3)
    assert fq.generator("110;011").structure.cyclic is None
