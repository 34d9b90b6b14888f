"""A library's own defaults, from reasoner.toml in the working folder or one above it."""

import os
import tomllib
from pathlib import Path
from typing import Any

from reasoner.errors import InputError, unknown
from reasoner.resources import read_text

# By key: the argument of Reasoner that it sets.
_SINGLE = {"edition": "edition", "policy": "policy", "language": "language"}
_LISTS = {"options": "options", "with": "with_amendments", "without": "without_amendments"}
_FILES = {"rules": "rules", "tables": "tables", "authority": "authority"}


def configured() -> dict[str, Any]:
    path = next(
        (found for folder in (Path.cwd(), *Path.cwd().parents) if (found := folder / "reasoner.toml").is_file()), None
    )
    if not path:
        return {}
    name = os.path.relpath(path)
    try:
        table = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(str(error), name) from None
    if table.pop("version", 1) != 1:
        raise InputError("this release reads version 1", name)
    arguments: dict[str, Any] = {}
    for key, value in table.items():
        values = value if isinstance(value, list) and key not in _SINGLE else [value]
        if key not in (known := {**_SINGLE, **_LISTS, **_FILES}):
            raise unknown("key", key, known, name)
        if not all(isinstance(item, str | int) for item in values):
            raise InputError(f"{key} must be {'text' if key in _SINGLE else 'a list of texts'}", name)
        texts = [os.path.relpath(path.parent / str(item)) if key in _FILES else str(item) for item in values]
        arguments[known[key]] = texts[0] if key in _SINGLE else texts
    return arguments
