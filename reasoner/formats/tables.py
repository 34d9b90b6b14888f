"""From rows of cells to entries, whichever kind of file the rows came from."""

import re
from collections.abc import Collection, Iterable, Sequence

from reasoner.errors import InputError
from reasoner.formats import limits
from reasoner.formats.entry_types import Damaged, Entry
from reasoner.formats.text import tidy


def column_name(cell: str) -> str:
    return re.sub(r"[\s\-\u2010-\u2013]+", "_", tidy(cell).lower())


def is_header(cells: Iterable[str], columns: Collection[str]) -> bool:
    return any(column_name(cell) in columns for cell in cells)


def no_header(columns: Collection[str], place: str) -> InputError:
    names = " or ".join(repr(column) for column in sorted(columns)[:8])
    return InputError(f"no header row: none of the first {limits.HEADER_ROWS} rows has a column named {names}", place)


class Header:
    """The names of a table's columns."""

    def __init__(self, cells: Sequence[str], place: str) -> None:
        self.names = [column_name(cell) for cell in cells]
        seen = set()
        for name in filter(None, self.names):
            if name in seen:
                raise InputError(f"two columns are named {name[:80]!r}", place)
            seen.add(name)
        # Unnamed columns on the left are a margin or row numbers.
        self._first = next(number for number, name in enumerate(self.names) if name)
        self._width = len(seen)

    def entry(self, cells: Sequence[str], place: str) -> Entry | Damaged | None:
        """None for a blank row, and for the header repeated where two tables were joined."""
        data = {}
        for number in range(self._first, len(cells)):
            if not (text := tidy(cells[number])):
                continue
            if number >= len(self.names) or not self.names[number]:
                return Damaged(place, f"column {number + 1} holds {text[:40]!r} but has no header")
            if len(text) > limits.CELL_CHARACTERS:
                return Damaged(place, f"a cell is longer than the limit of {limits.CELL_CHARACTERS:,} characters")
            data[self.names[number]] = text
        if not data or (1 < len(data) == self._width and all(column_name(data[name]) == name for name in data)):
            return None
        return Entry(place, data)
