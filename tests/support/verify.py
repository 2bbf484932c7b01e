"""`eanfont verify`, and what it says in a form that is easy to compare."""

import json

from .command import eanfont


def verify(*arguments, status=0):
    """The object of each symbol."""
    done = eanfont("verify", "--json", *arguments, status=status)
    return [json.loads(line) for line in done.stdout.splitlines()]


def by_page(symbols, count):
    return [[symbol for symbol in symbols if symbol["page"] == n + 1] for n in range(count)]


def problems(symbols):
    """Each fault with its cause, such as "quiet-zone: too-narrow"."""
    found = (problem for symbol in symbols for problem in symbol["problems"])
    return {f"{problem['code']}: {problem['cause_code']}" for problem in found}


def causes(symbols):
    return {problem["cause_code"] for symbol in symbols for problem in symbol["problems"]}


def codes(symbols):
    return {problem["code"] for symbol in symbols for problem in symbol["problems"]}
