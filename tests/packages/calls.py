"""Answers a JSON list of calls to the installed package, as calls.js does."""

import dataclasses
import json
import sys

import eanfont


def plain(value):
    return value.hex() if isinstance(value, bytes) else dataclasses.asdict(value)


def answer(function, arguments, options):
    try:
        return {"value": getattr(eanfont, function)(*arguments, **options)}
    except eanfont.Error as error:
        return {"code": error.code, "message": str(error)}


json.dump([answer(*call) for call in json.load(sys.stdin)], sys.stdout, default=plain)
