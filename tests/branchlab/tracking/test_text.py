import html

import pytest

from branchlab.tracking.text import as_markdown, storable


def test_text_that_fits_is_unchanged():
    assert storable("é*" * 2500) == "é*" * 2500
    assert html.unescape(as_markdown("a *b* <c>")) == "a *b* <c>"


@pytest.mark.parametrize("letter", ["x", "*", "规"])
def test_long_text_keeps_both_ends_and_says_that_it_is_shortened(letter):
    fitted = as_markdown(f"First {letter * 20_000} last.")
    assert 4000 < len(fitted) <= 5000
    assert html.unescape(fitted).replace(letter, "") == "First  [… shortened …]  last."


def test_what_no_database_holds_is_replaced():
    assert storable("a\0b\udce9") == "a\ufffdb\ufffd"
