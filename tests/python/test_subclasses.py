import itertools
import pickle

import numpy as np
import pytest

import fqcodes as fq
from subclasses import Flips, Nearest, Nine, Tetracode


def test_a_field_works_everywhere():
    field, same = Nine(), fq.gf(9, "x^2+1")
    assert field == same != fq.gf(9) and field(3) * field(3) == 2 and field(4) / field(4) == 1
    code = fq.reed_solomon(8, 4, field)
    assert code.field is field and code == fq.reed_solomon(8, 4, same) == pickle.loads(pickle.dumps(code))
    bare = fq.generator(code.generator_matrix(), field)
    assert bare.minimum_distance(threads=2) == 5 and bare.weight_distribution(threads=2) == code.weight_distribution()
    assert bare.covering_radius(threads=2) == 4 and code.decode("10000030").message.tolist() == [0] * 4


@pytest.mark.parametrize(
    ("product", "error", "message"),
    [
        (lambda a, b: a * b % 4, fq.InvalidInput, "reducible"),
        (lambda a, b: a * b, fq.InvalidInput, "not an integer from 0 to 3"),
        (lambda a, b: 1 // 0, ZeroDivisionError, "division"),
    ],
)
def test_a_wrong_field_is_refused(product, error, message):
    class Wrong(fq.Field):
        add = staticmethod(int.__xor__)
        multiply = staticmethod(product)

    with pytest.raises(error, match=message):
        fq.hamming(2, Wrong(4))


def test_a_code_works_everywhere():
    code = Tetracode()
    assert code.minimum_distance() == 3 and code.is_self_dual() and code == fq.generator("1011;0112", 3)
    assert code.decode("1010").message.tolist() == [1, 0] and fq.equivalent(code, fq.hamming(2, 3))
    assert fq.extend(code).n == 5 and fq.LinearCode(code).encode(np.eye(2)).tolist() == [[1, 0, 1, 1], [0, 1, 1, 2]]
    copy = pickle.loads(pickle.dumps(code))
    assert type(copy) is Tetracode and hash(copy) == hash(code)


def test_a_code_that_is_not_linear_is_refused():
    class Affine(fq.Code):
        def encode(self, message):
            return [*message, 1]

    with pytest.raises(fq.InvalidInput, match="not linear"):
        Affine(3, 2).minimum_distance()


def test_a_slip_in_a_subclass_shows_as_itself():
    class Slip(fq.Code):
        def encode(self, message):
            return self.missing

    with pytest.raises(AttributeError, match="missing"):
        Slip(3, 2).minimum_distance()


def test_a_decoder_agrees_with_the_library():
    code = fq.generator("100011;010101;001110")
    words = list(itertools.product((0, 1), repeat=6))
    ours, theirs = Nearest(code).decode(words), fq.make_decoder(code, "coset-leader").decode(words)
    assert np.array_equal(ours.status, theirs.status) and np.array_equal(ours.error.sum(1), theirs.error.sum(1))
    assert Nearest(code).decode("??1101").message.tolist() == [1, 0, 1]


def test_a_decoder_may_fail_or_take_whole_batches():
    class Detect(fq.Decoder):
        def estimate(self, received):
            return received.word if received.word in self.code else None

    class Vote(Detect):
        def estimate_batch(self, received):
            return np.repeat(received.llrs.sum(axis=1, keepdims=True) < 0, 3, axis=1)

    code = fq.repetition(3)
    assert Detect(code).decode("111;101").status.tolist() == ["clean", "failed"]
    assert Vote(code).decode_soft([[1, 1, -3], [1, 1, -1]]).message.tolist() == [[1], [0]]


@pytest.mark.parametrize(("answer", "message"), [("100", "codeword"), ("11", "2 symbols"), ([2, 2, 2], "element")])
def test_a_wrong_estimate_is_refused(answer, message):
    class Wrong(fq.Decoder):
        def estimate(self, received):
            return answer

    with pytest.raises(fq.Error, match=message):
        Wrong(fq.repetition(3)).decode("110")


def test_decoders_and_channels_run_in_a_threaded_simulation():
    code = fq.hamming(3)
    runs = [fq.simulate([Nearest(code), code], Flips(0.1), frames=1500, seed=3, threads=count) for count in (1, 2)]
    ours, theirs = runs[0].points
    assert runs[0] == runs[1] and (ours.decoder, ours.channel) == ("Nearest", "flips")
    assert ours.frame_errors == theirs.frame_errors and 0.12 < ours.fer < 0.18


def test_an_exception_in_a_worker_thread_reaches_the_caller():
    class Broken(fq.Decoder):
        def estimate(self, received):
            raise KeyError("broken")

    with pytest.raises(KeyError, match="broken"):
        fq.simulate(Broken(fq.hamming(3)), fq.bsc(0.1), threads=2)
