"""CSV and TSV."""

import csv
import io
import re
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from reasoner.formats import limits
from reasoner.formats.entry_types import Damaged, Entry
from reasoner.formats.formulas import unguarded
from reasoner.formats.tables import Header, is_header, no_header
from reasoner.formats.text import lines_of

_NO_SEPARATOR = "\x1f"  # for a table of one column, whose commas belong to its text


class Layout(NamedTuple):
    """Where the header is and how its cells are separated."""

    lines_above: int
    line: str
    separator: str


def find_layout(start: str, columns: Collection[str]) -> Layout | None:
    lines = list(islice(io.StringIO(start, newline=""), limits.HEADER_ROWS))
    for number, line in enumerate(lines):
        if line.count('"') % 2:
            line = "".join(lines[number : number + 5])  # a header cell may hold a line break
        if not any(column.split("_")[0] in line.lower() for column in columns):
            continue
        headers = {}
        for separator in ",;\t|":
            cells = next(_rows(io.StringIO(line, newline=""), separator))[0]
            if cells and is_header(cells, columns):
                headers[separator] = len(cells)
        if headers:
            separator = max(headers, key=headers.__getitem__)
            return Layout(number, line, separator if headers[separator] > 1 else _NO_SEPARATOR)
    return None


def read_delimited(start: str, rest: Iterable[str], name: str, columns: Collection[str]) -> Iterator[Entry | Damaged]:
    layout = find_layout(start, columns)
    if not layout:
        raise no_header(columns, name)
    lines = islice(lines_of(chain([start], rest), name, limits.ROW_CHARACTERS), layout.lines_above, None)
    rows = _rows(lines, layout.separator)
    header = Header(next(rows)[0] or [], f"{name}, row {layout.lines_above + 1}")
    for number, (cells, text) in enumerate(rows, layout.lines_above + 2):
        place = f"{name}, row {number}"
        if not text.strip(",;\t \r\n\x1a"):
            continue
        if cells is None:
            cause = f"a quotation mark is not closed, or a cell is over {limits.CELL_CHARACTERS:,} characters"
            yield Damaged(place, cause, text.encode(), "table")
        elif len(cells) > len(header.names):
            cause = f"{len(cells)} cells under a header of {len(header.names)}"
            advice = f"put quotation marks around text that holds {layout.separator!r}"
            yield Damaged(place, f"{cause}; {advice}", text.encode(), "table")
        elif entry := header.entry([unguarded(cell).replace("\r\n", "\n") for cell in cells], place):
            yield entry


def _rows(source: Iterable[str], separator: str) -> Iterator[tuple[list[str] | None, str]]:
    """Each row's cells (None if they cannot be told apart) and its text."""
    lines = iter(source)
    again: deque[str] = deque()
    taken: list[str] = []

    def feed() -> Iterator[str]:
        size = 0
        while len(taken) < limits.ROW_LINES and (line := again.popleft() if again else next(lines, "")):
            size = size + len(line) if taken else len(line)
            taken.append(line)
            if size > limits.ROW_CHARACTERS:
                return
            yield line

    while True:
        try:
            for cells in csv.reader(feed(), delimiter=separator, skipinitialspace=True, strict=True):
                yield cells, "".join(taken)
                taken.clear()
            return
        except csv.Error:
            # A stray quotation mark must not swallow the rows below it.
            again.extendleft(reversed(taken[1:]))
            yield _typed_cells(taken[0].rstrip("\r\n"), separator), taken[0]
            taken.clear()


def _typed_cells(line: str, separator: str) -> list[str] | None:
    """The cells of a row that was typed, where quotation marks may be part of the text: "Eroica" variations."""
    mark = re.escape(separator)
    cells = []
    for cell in re.finditer(rf'(?: *+"((?:[^"]|"")*+)" *|([^{mark}]*)){mark}', line + separator):
        if cell[2] and cell[2].count('"') % 2:
            return None
        cells.append(cell[2] if cell[1] is None else cell[1].replace('""', '"'))
    return cells
