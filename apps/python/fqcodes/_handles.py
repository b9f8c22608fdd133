"""The check that an argument is a code, for the modules that `Code` itself draws on."""

from __future__ import annotations

from typing import Any

from . import _core


def code_handle(code: Any) -> _core.LinearCode:
    # Asking the class first lets an AttributeError from a subclass's own methods through.
    handle = code._handle if hasattr(type(code), "_handle") else None
    if not isinstance(handle, _core.LinearCode):
        raise TypeError(f"a code is needed, not {type(code).__name__}; make one with generator or parity_check")
    return handle
