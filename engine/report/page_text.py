"""The figures that a memorandum's pages should show, counted from its HTML.

They are attached to the PDF, and the checker counts the pages' own text in the same way.
"""

import re
from collections import Counter
from html import unescape

_NUMBER = re.compile(r"−?\$?[0-9](?:[0-9,.]*[0-9])?%?")
_UNPRINTED = re.compile(r"<head>.*?</head>", re.DOTALL)
_REPEATED = re.compile(r"<thead>.*?</thead>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")


def numbers_in(text: str) -> Counter[str]:
    return Counter(_NUMBER.findall(text))


def _text(html: str) -> str:
    return unescape(_TAG.sub(" ", html))


def printed_figures(html: str) -> dict[str, int]:
    """How often each figure appears. Negative for one in a table head, which may repeat: at least that often."""
    body = _UNPRINTED.sub("", html)
    repeating = numbers_in(" ".join(map(_text, _REPEATED.findall(body))))
    return {
        number: -count if number in repeating else count for number, count in sorted(numbers_in(_text(body)).items())
    }
