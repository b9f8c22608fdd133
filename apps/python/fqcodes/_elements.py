"""Field elements with operators."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, SupportsIndex

import numpy as np

if TYPE_CHECKING:
    from ._fields import Field


def _operator(method: str, reflected: bool = False) -> Callable[[Element, SupportsIndex], Element]:
    def apply(self: Element, other: SupportsIndex) -> Any:
        if not isinstance(other, Element | int | np.integer):
            return NotImplemented
        a, b = self._value, self._field._symbol(other)
        return Element(getattr(self._field, method)(*((b, a) if reflected else (a, b))), self._field)

    return apply


class Element:
    """An element of a field, as `field(value)` makes it, with +, -, *, / and **.

    `int(a)` is its number. An integer operand is the element of that number, so over GF(4) `2 * a` is not a + a.
    """

    __slots__ = ("_field", "_value")
    __array_ufunc__ = None

    def __init__(self, value: SupportsIndex, field: Field) -> None:
        self._field = field
        self._value = field._symbol(value)

    @property
    def field(self) -> Field:
        """The field that it lies in."""
        return self._field

    def inverse(self) -> Element:
        """1 / a."""
        return self**-1

    def multiplicative_order(self) -> int:
        """The least e > 0 with a^e = 1."""
        return self._field.multiplicative_order(self._value)

    __add__ = __radd__ = _operator("add")
    __mul__ = __rmul__ = _operator("multiply")
    __sub__ = _operator("subtract")
    __rsub__ = _operator("subtract", reflected=True)
    __truediv__ = _operator("divide")
    __rtruediv__ = _operator("divide", reflected=True)

    def __neg__(self) -> Element:
        return self._field(self._field.negate(self._value))

    def __pow__(self, exponent: int) -> Element:
        return self._field(self._field.power(self._value, exponent))

    def __index__(self) -> int:
        return self._value

    def __bool__(self) -> bool:
        return self._value != 0

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Element):
            return self._value == other._value and self._field == other._field
        return bool(self._value == other) if isinstance(other, int | np.integer) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._value)

    def __reduce__(self) -> tuple[Any, ...]:
        return Element, (self._value, self._field)

    def __str__(self) -> str:
        return str(self._value)

    def __repr__(self) -> str:
        return f"{self._field!r}({self._value})"
