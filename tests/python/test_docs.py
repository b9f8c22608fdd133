"""Runs the pycon blocks of each page as one doctest, in a temporary folder."""

import doctest
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r"^```pycon\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PAGES = [page for page in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]) if BLOCK.search(page.read_text())]


def sessions(text):
    """The page with every line outside a pycon block left blank, so that line numbers hold."""
    pieces = BLOCK.split(text)
    return "".join(f"\n{piece}" if i % 2 else "\n" * piece.count("\n") for i, piece in enumerate(pieces))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = doctest.DocTestParser().get_doctest(sessions(page.read_text()), {"__name__": "__main__"}, page.name, page, 0)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert results.attempted and not results.failed
