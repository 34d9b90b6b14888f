"""Reading the tables: a user's own first, so that their rows win, then the shipped ones."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from reasoner.errors import InputError, unknown
from reasoner.resources import FACTS, read_text, short_name, table_rows

COLUMNS = {
    "vocabulary/types.tsv": ("type", "kind", "implies", "players", "usually"),
    "vocabulary/type-names.tsv": ("type", "cognates", "language", "singular", "plural", "spellings"),
    "vocabulary/media.tsv": ("medium", "family", "order", "base", "traits"),
    "vocabulary/medium-names.tsv": ("medium", "language", "singular", "plural", "spellings"),
    "vocabulary/combinations.tsv": ("combination", "lead", "type", "members", "short"),
    "vocabulary/words.tsv": ("role", "language", "words"),
    "vocabulary/numbers.tsv": ("language", "value", "cardinals", "ordinals"),
    "vocabulary/pitches.tsv": ("language", "letter", "accidental", "names"),
    "vocabulary/terms.tsv": ("term", "en", "de", "fr", "es", "it"),
    "vocabulary/spelling-cues.tsv": ("language", "cues"),
    "composers/composers.tsv": ("composer", "access_point", "spellings", "keyboard"),
    "composers/indexes.tsv": ("composer", "citation", "spellings", "use", "citation_de"),
    "composers/sequences.tsv": ("composer", "type", "medium", "works", "numbered", "index_group"),
}
# These cells become constants and numbers in a program, so a user's are checked.
_NAME = r"(?!not$)[a-z][a-z0-9_]*"
_SHAPES = {
    **dict.fromkeys(
        ("type", "kind", "cognates", "medium", "family", "base", "combination", "lead", "letter", "accidental"),
        (f"({_NAME})?", "lower-case letters, digits and underscores"),
    ),
    **dict.fromkeys(("keyboard", "use", "works"), (f"({_NAME})?", "one lower-case word")),
    **dict.fromkeys(("implies", "traits", "short"), (f"({_NAME};? *)*", "lower-case names with spaces between")),
    **dict.fromkeys(("players", "order"), (r"\d{0,6}", "a whole number")),
    "value": (r"\d{1,6}", "a whole number"),
    "language": (r"[a-z]{2,3}(-[a-z]+)?", "a language code such as de"),
    "members": (rf"({_NAME}( \d{{1,2}})?(; *|$))+", "media with semicolons between"),
}


class Row(NamedTuple):
    cells: list[str]
    file: str
    line: int

    @property
    def place(self) -> str:
        return f"{self.file}, line {self.line}"


class Tables:
    def __init__(self, folders: tuple[str, ...] = ()) -> None:
        self.folders = [Path(folder) for folder in folders]
        names = [Path(table).name for table in COLUMNS]
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError("there is no such folder of tables", str(folder))
            for path in folder.glob("*.tsv"):
                if path.name not in names:
                    raise unknown("table", path.name, names, str(folder))

    def paths(self, table: str) -> list[Path]:
        """A user's table may stand in the folder itself, or where the shipped one does."""
        own = [path for folder in self.folders for path in (folder / Path(table).name, folder / table) if path.exists()]
        return [*own, FACTS / table]

    def rows(self, table: str) -> Iterator[Row]:
        *own, shipped = self.paths(table)
        for path in own:
            for line, cells in table_rows(read_text(path), str(path), COLUMNS[table]):
                yield _checked(Row([cell.strip() for cell in cells], str(path), line), COLUMNS[table])
        name = short_name(shipped)
        for line, cells in table_rows(read_text(shipped), name, COLUMNS[table]):
            yield Row(cells, name, line)

    def by_name(self, table: str) -> dict[str, Row]:
        """Each row by its first cell."""
        found: dict[str, Row] = {}
        for row in self.rows(table):
            found.setdefault(row.cells[0], row)
        return found


def _checked(row: Row, columns: tuple[str, ...]) -> Row:
    if not row.cells[0]:
        raise InputError(f"the {columns[0]} is empty", row.place)
    for column, cell in zip(columns, row.cells, strict=True):
        if column in _SHAPES and not re.fullmatch(_SHAPES[column][0], cell):
            raise InputError(f"the {column} {cell[:40]!r} must be {_SHAPES[column][1]}", row.place)
    return row


def entries(cell: str) -> list[str]:
    return [entry.strip() for entry in cell.split(";") if entry.strip()]
