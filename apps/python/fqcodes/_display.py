"""HTML for notebooks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from . import _core

_ROWS = 24
_COLUMNS = 48


def table(rows: Iterable[Sequence[object]], header: Sequence[str] = (), caption: str = "") -> str:
    """A table of values, each shown as text."""

    def line(cells: Sequence[object], tag: str) -> str:
        style = "font-family:monospace;padding:2px 6px;text-align:right"
        return "<tr>" + "".join(f'<{tag} style="{style}">{escape(str(cell))}</{tag}>' for cell in cells) + "</tr>"

    title = f"<div>{escape(caption)}</div>" if caption else ""
    return f"{title}<table>{line(header, 'th') if header else ''}{''.join(line(row, 'td') for row in rows)}</table>"


def corner(matrix: _core.Matrix) -> list[list[str]]:
    """The entries as text: all of a small matrix, and the top left of a large one."""
    rows, columns = min(matrix.rows(), _ROWS), min(matrix.columns(), _COLUMNS)
    shown = matrix.select_rows(range(rows)).select_columns(range(columns)).array()
    cells = [[*map(str, row), *["..."] * (columns < matrix.columns())] for row in shown.tolist()]
    return cells + [["..."]] * (rows < matrix.rows())


def aligned(matrix: _core.Matrix) -> str:
    """The entries in aligned columns, one row a line."""
    cells = corner(matrix)
    width = max((len(cell) for row in cells for cell in row if cell != "..."), default=0)
    return "\n".join(" ".join(cell.rjust(width) for cell in row) for row in cells)


def bracketed(matrix: _core.Matrix, caption: str) -> str:
    """The entries between brackets, under a caption."""
    style = "display:inline-block;margin:4px 0;padding:2px 8px;border:solid;border-width:0 2px;border-radius:6px"
    return f'<div>{escape(caption)}</div><pre style="{style}">{aligned(matrix)}</pre>'
