"""Polynomials over a field, and one field inside another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, SupportsIndex, TypeAlias

import numpy as np

from . import _core
from ._elements import Element
from ._errors import InvalidInput, natural
from ._fields import DEFAULT_Q, Field, FieldLike, field_for, field_of_handle, gf

PolynomialLike: TypeAlias = "Polynomial | str | Sequence[SupportsIndex] | np.ndarray[Any, Any]"


def is_galois_polynomial(value: object) -> bool:
    return type(value).__module__.startswith("galois") and hasattr(value, "nonzero_degrees")


def _operator(method: str, reflected: bool = False) -> Callable[[Polynomial, Polynomial | SupportsIndex], Polynomial]:
    def apply(self: Polynomial, other: Polynomial | SupportsIndex) -> Any:
        if isinstance(other, Element | int | np.integer):
            other = Polynomial([other], self.field)
        if not isinstance(other, Polynomial):
            return NotImplemented
        a, b = (other, self) if reflected else (self, other)
        if method in ("quotient", "remainder") and not b:
            raise ZeroDivisionError("division by the zero polynomial")
        return Polynomial._of(getattr(a._handle, method)(b._handle))

    return apply


class Polynomial:
    """A polynomial in x, with +, -, *, //, %, `divmod` and `pow`. Call it for its value at a point.

    It is made from text such as "x^3 + 2x + 1", from coefficients with the constant first, or from a `galois.Poly`.
    """

    __slots__ = ("_handle",)
    __array_ufunc__ = None

    def __init__(self, coefficients: PolynomialLike, q: FieldLike = DEFAULT_Q) -> None:
        field = field_for(q, coefficients)
        given: Any = coefficients
        if isinstance(given, Polynomial):
            self._handle: _core.Polynomial = given._handle
        elif isinstance(given, str):
            self._handle = _core.Polynomial.parse(field._handle, given)
        else:
            values = given.coeffs.tolist()[::-1] if is_galois_polynomial(given) else given
            self._handle = _core.Polynomial(field._handle, [field._symbol(value) for value in values])

    @classmethod
    def _of(cls, handle: _core.Polynomial) -> Polynomial:
        polynomial = cls.__new__(cls)
        polynomial._handle = handle
        return polynomial

    @property
    def field(self) -> Field:
        """The field of the coefficients."""
        return field_of_handle(self._handle.field())

    @property
    def coefficients(self) -> list[int]:
        """Constant first. The last one is not zero."""
        return self._handle.coefficients()

    @property
    def degree(self) -> int:
        """-1 for the zero polynomial."""
        return len(self.coefficients) - 1

    def monic(self) -> Polynomial:
        """Scaled to leading coefficient 1. Zero stays zero."""
        return self._of(self._handle.monic())

    def derivative(self) -> Polynomial:
        """The formal derivative."""
        return self._of(self._handle.derivative())

    def reciprocal(self) -> Polynomial:
        """x^degree * f(1/x)."""
        return self._of(self._handle.reciprocal())

    def gcd(self, other: Polynomial) -> Polynomial:
        """The monic greatest common divisor."""
        return self._of(self._handle.gcd(Polynomial(other, self.field)._handle))

    def is_irreducible(self) -> bool:
        """Whether it has a positive degree and no factor of a smaller positive one."""
        return self._handle.is_irreducible()

    def factor(self) -> list[tuple[Polynomial, int]]:
        """The monic irreducible factors with their multiplicities, by degree."""
        return [(self._of(factor), multiplicity) for factor, multiplicity in self._handle.factor()]

    __add__ = __radd__ = _operator("add")
    __mul__ = __rmul__ = _operator("multiply")
    __sub__ = _operator("subtract")
    __rsub__ = _operator("subtract", reflected=True)
    __floordiv__ = _operator("quotient")
    __mod__ = _operator("remainder")

    def __divmod__(self, other: Polynomial) -> tuple[Polynomial, Polynomial]:
        return self // other, self % other

    def __neg__(self) -> Polynomial:
        return 0 - self

    def __pow__(self, exponent: int, modulus: Polynomial | None = None) -> Polynomial:
        exponent = natural(exponent, "the exponent", bits=1 << 32)
        if modulus is None and self.degree * exponent > 1 << 26:
            raise InvalidInput("the power would have a degree above 2^26; give a modulus, as in pow(f, e, modulus)")
        result = Polynomial([1], self.field)
        for bit in f"{exponent:b}":
            result = result * result * self if bit == "1" else result * result
            if modulus is not None:
                result %= modulus
        return result

    def __call__(self, point: SupportsIndex) -> Element:
        field = self.field
        return field(self._handle.evaluate(field._symbol(point)))

    def __bool__(self) -> bool:
        return self.degree >= 0

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial):
            return NotImplemented
        return self.field == other.field and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(tuple(self.coefficients))

    def __reduce__(self) -> tuple[Any, ...]:
        return Polynomial, (self.coefficients, self.field)

    def __str__(self) -> str:
        return self._handle.text()

    def __repr__(self) -> str:
        return f"Polynomial({str(self)!r}, {self.field!r})"


def conway_polynomial(q: int) -> Polynomial:
    """The Conway polynomial of GF(q), for a prime q or for q up to 2^20."""
    return Polynomial(_core.conway_polynomial(natural(q, "q")), gf(q).characteristic)


class Extension:
    """GF(q) as a subfield of GF(q^m), embedded as `subfield_subcode`, `trace_code` and `concatenate` embed it."""

    def __init__(self, subfield: FieldLike, field: FieldLike) -> None:
        self.subfield = gf(subfield)
        self.field = gf(field)
        self._handle = _core.Extension(self.subfield._handle, self.field._handle)
        self.degree = self.field.degree // self.subfield.degree

    def embed(self, a: SupportsIndex) -> Element:
        """The element of the large field that an element of the subfield is."""
        return self.field(self._handle.embed(self.subfield._symbol(a)))

    def restrict(self, a: SupportsIndex) -> Element | None:
        """The inverse of `embed`, or None for an element outside the subfield."""
        value = self._handle.restrict(self.field._symbol(a))
        return None if value is None else self.subfield(value)

    def coordinates(self, a: SupportsIndex) -> list[int]:
        """The m coordinates over the subfield in the basis 1, x, ..., x^(m-1)."""
        return self._handle.coordinates(self.field._symbol(a))

    def trace(self, a: SupportsIndex) -> Element:
        """a + a^q + ... + a^(q^(m-1)), in the subfield."""
        return self.subfield(self._handle.trace(self.field._symbol(a)))

    def minimal_polynomial(self, a: SupportsIndex) -> Polynomial:
        """The monic polynomial of least degree over the subfield that has `a` as a root."""
        return Polynomial._of(self._handle.minimal_polynomial(self.field._symbol(a)))

    def __reduce__(self) -> tuple[Any, ...]:
        return Extension, (self.subfield, self.field)

    def __repr__(self) -> str:
        return f"Extension({self.subfield!r}, {self.field!r})"
