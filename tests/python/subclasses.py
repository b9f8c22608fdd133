"""Subclasses as a user writes them, and functions for worker processes to import."""

import numpy as np

import fqcodes as fq


class Nine(fq.Field):
    """GF(9) as the Gaussian integers modulo 3, so its modulus x^2 + 1 is not the Conway one."""

    def __init__(self):
        super().__init__(9)

    def add(self, a, b):
        return (a + b) % 3 + 3 * ((a // 3 + b // 3) % 3)

    def multiply(self, a, b):
        product = complex(a % 3, a // 3) * complex(b % 3, b // 3)
        return int(product.real) % 3 + 3 * (int(product.imag) % 3)


class Tetracode(fq.Code):
    def __init__(self):
        super().__init__(4, 2, q=3)

    def encode(self, message):
        a, b = message
        return [a, b, (a + b) % 3, (a - b) % 3]


class Nearest(fq.Decoder):
    def __init__(self, code):
        super().__init__(code)
        self.words = np.array(list(code.codewords()))

    def estimate(self, received):
        differences = self.words != received.word
        if received.erasures is not None:
            differences &= ~received.erasures
        distances = differences.sum(axis=1)
        return fq.Estimate(self.words[distances.argmin()], tied=(distances == distances.min()).sum() > 1)


class Flips(fq.Channel):
    def __init__(self, p):
        super().__init__("flips", p)

    def transmit(self, code, codewords, noise):
        return codewords ^ (noise.random(codewords.shape) < self.parameter)


def distance_and_dual(code):
    return code.minimum_distance(), fq.dual(code)
