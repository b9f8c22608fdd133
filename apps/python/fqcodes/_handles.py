"""The check that an argument is a code, for the modules that `Code` itself draws on."""

from __future__ import annotations

from . import _core


def code_handle(code: object) -> _core.LinearCode:
    handle = getattr(code, "_handle", None)
    if not isinstance(handle, _core.LinearCode):
        raise TypeError(f"a code is needed, not a {type(code).__name__}; make one with generator or parity_check")
    return handle
