import pickle

import numpy as np
import pytest

import fqcodes as fq


def test_a_batch_is_decoded_as_its_words_are(rng):
    code = fq.golay(12)
    decoder = fq.make_decoder(code, "bounded")
    words = code.encode(rng.integers(3, size=(60, 6)))
    words = (words + rng.integers(3, size=words.shape) * (rng.random(words.shape) < 0.3)) % 3
    batch = decoder.decode(words)
    assert set(batch.status) == {"clean", "corrected", "failed"} and decoder.guarantee.radius == 2
    for i, word in enumerate(words):
        one = decoder.decode(word)
        assert one.status == batch.status[i]
        if one.status == "failed":
            assert one.codeword is one.message is one.error is None and not batch.codeword[i].any()
        else:
            assert np.array_equal((one.codeword + one.error) % 3, word) and np.array_equal(one.error, batch.error[i])
            assert np.array_equal(code.encode(batch.message[i]), one.codeword)
    assert repr(pickle.loads(pickle.dumps(batch))) == repr(batch)
    assert decoder.decode(np.zeros((0, 12))).message.shape == (0, 6)


def test_every_way_to_mark_erasures():
    code = fq.reed_solomon(7, 3, q=8)
    sent = code.encode("123")
    mask = np.isin(range(7), [0, 2, 3, 6])
    junk = np.where(mask, -9, sent)
    typed = "".join(np.where(mask, "?", sent.astype(str)))
    for word, erasures in ((junk, [6, 0, 2, 3]), (junk, mask), (typed, None), (np.ma.array(junk, mask=mask), None)):
        assert code.decode(word, erasures).message.tolist() == [1, 2, 3]
    for words, erasures in (([junk, sent], [[0, 2, 3, 6], []]), ([junk, junk], mask), (f"{typed};{typed}", None)):
        assert code.decode(words, erasures).message.tolist() == [[1, 2, 3]] * 2
    for erasures, message in (([7], "out of range"), ([-1], "0 or more"), (1 * mask, "bool"), (mask[1:], "shape")):
        with pytest.raises(fq.InvalidInput, match=message):
            code.decode(sent, erasures)


def test_soft_input_beats_hard_decisions():
    code = fq.hamming(3)
    llrs = np.array([-0.1, -0.1, 3, 3, 3, 3, 3])
    assert code.decode(llrs < 0).message.any() and not code.decode_soft(llrs).message.any()
    assert fq.make_decoder(code, "osd", order=1).decode_soft([llrs, -llrs]).codeword.tolist() == [[0] * 7, [1] * 7]
    with pytest.raises(fq.InvalidInput, match="NaN"):
        code.decode_soft([np.nan] * 7)


def test_list_decoding_passes_half_the_distance():
    code = fq.reed_solomon(15, 3, q=16)
    sent = code.encode([1, 2, 3])
    assert sent.tolist() in fq.list_decode(code, sent ^ (np.arange(15) < 8), radius=8).tolist()


def test_a_decoder_keeps_its_options_through_a_pickle():
    decoder = pickle.loads(pickle.dumps(fq.make_decoder(fq.golay(23), "bounded", radius=1)))
    assert (decoder.name, decoder.guarantee.radius) == ("bounded", 1) and "bounded" in fq.available_decoders()
    assert decoder.estimate(fq.Received(np.arange(23) < 2)) is None


def test_a_simulation_agrees_with_the_closed_form_at_any_thread_count():
    code = fq.hamming(3)
    simulation = fq.simulate(code, "bsc:0.02,0.1", frames=20000, confidence=0.999, threads=2)
    assert simulation == fq.simulate([code], [fq.bsc(0.02), fq.bsc(0.1)], frames=20000, confidence=0.999, threads=1)
    point = simulation.points[1]
    exact = 1 - 0.9**7 - 7 * 0.1 * 0.9**6
    assert point.exact_fer == pytest.approx(exact) == fq.coset_leader_error_rate(code, 0.1)
    assert point.exact_uer == pytest.approx(fq.undetected_error_probability(code, 0.1))
    assert point.fer_interval[0] < exact < point.fer_interval[1] and point.fer == point.frame_errors / 20000
    assert (point.channel, point.parameter, point.ber) == ("bsc", 0.1, point.bit_errors / point.bits)
    assert len(simulation.to_csv().splitlines()) == 3 and "<svg" in simulation.to_svg()


def test_channels_transmit(rng):
    code = fq.hamming(3)
    zeros = np.zeros((500, 7))
    assert 0.15 < fq.bsc(0.2).transmit(code, zeros, rng).word.mean() < 0.25
    assert 0.15 < fq.erasure(0.2).transmit(code, zeros, rng).erasures.mean() < 0.25
    received = pickle.loads(pickle.dumps(fq.awgn(3))).transmit(code, zeros[0], rng)
    assert np.array_equal(received.word, received.llrs < 0) and received.llrs.shape == (7,)
    with pytest.raises(fq.InvalidInput):
        fq.qsc(1.5)


def test_a_code_on_hard_and_soft_channels_gets_the_default_decoder_for_each():
    points = fq.simulate(fq.hamming(4), [fq.bsc(0.01), fq.awgn(3)], frames=10).points
    assert [point.decoder for point in points] == ["hamming", "trellis"] * 2


def test_an_explanation_is_of_the_decoder_that_is_given():
    code = fq.extend(fq.hamming(3))
    assert "this is a guess" in fq.explain_decode(code, "11000000")
    assert "finds no error within its reach" in fq.explain_decode(fq.make_decoder(code, "bounded"), "11000000")
