"""Reading works from users' files."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from reasoner.errors import InputError, unknown
from reasoner.formats.entries import MARC_FORMATS, Damaged, Entry, MarcEntry, read_entries
from reasoner.works.linking import Refused
from reasoner.works.schema import FIELDS, FORMAT_VERSION
from reasoner.works.work import Work, describe

# The works in a record, given its place in the file: none if it is not of music.
FromMarc = Callable[[MarcEntry, int], Sequence[Work | Refused]]


def read_works(
    source: str | Path | BinaryIO,
    *,
    name: str | None = None,
    encoding: str | None = None,
    from_marc: FromMarc | None = None,
    warn: Callable[[str], None] = lambda message: None,
) -> Iterator[Work | Refused]:
    """Each work in a file, numbered if it has no id. A bad entry is Refused; an unusable file raises InputError."""
    for _, works in read_sources(source, name=name, encoding=encoding, from_marc=from_marc, warn=warn):
        yield from works


def read_sources(
    source: str | Path | BinaryIO,
    *,
    name: str | None = None,
    encoding: str | None = None,
    from_marc: FromMarc | None = None,
    warn: Callable[[str], None] = lambda message: None,
) -> Iterator[tuple[MarcEntry | Damaged | None, Sequence[Work | Refused]]]:
    """The works of each entry, beside the entry itself if it is a MARC record."""
    with read_entries(source, name=name, encoding=encoding) as entries:
        check_head(entries.head, entries.name)
        columns = _Columns(entries.name, warn) if entries.format == "table" else None
        skipped = 0
        for number, entry in enumerate(entries, 1):
            if isinstance(entry, Damaged):
                record = entry if entries.format in MARC_FORMATS else None
                yield record, [Refused(str(number), f"{entry.place}: {entry.cause}")]
            elif isinstance(entry, Entry):
                yield None, [_work(columns.known(entry) if columns else entry, number)]
            elif not from_marc:
                yield entry, [Refused(str(number), f"{entry.place}: a MARC record is not expected here")]
            else:
                works = from_marc(entry, number)
                skipped += not works
                yield entry, works
        if skipped:
            warn(f"{entries.name}: skipped {skipped:,} of its records, as not of musical works")


def check_head(head: dict[str, object], name: str) -> None:
    """A file's own keys, beside its list."""
    for key in head.keys() - {"version"}:
        raise unknown("key", key, ("version", "works"), name)
    if str(head.get("version", FORMAT_VERSION)) != str(FORMAT_VERSION):
        raise InputError(f"its version is {head['version']}; this release reads version {FORMAT_VERSION}", name)


def _work(entry: Entry, number: int) -> Work | Refused:
    try:
        work = describe(entry.data, entry.place)
    except InputError as error:
        id = entry.data.get("id")
        return Refused(id if isinstance(id, str) else str(number), str(error))
    return work if work.id else replace(work, facts={"id": str(number), **work.facts})


class _Columns:
    """A spreadsheet has columns of its own, which are passed over; but a near miss is taken for a misspelling."""

    def __init__(self, name: str, warn: Callable[[str], None]) -> None:
        self.name, self.warn = name, warn
        self.used: set[str] = set(FIELDS)
        self.ignored: set[str] = set()

    def known(self, entry: Entry) -> Entry:
        if self.used.issuperset(entry.data):
            return entry
        for column in entry.data.keys() - self.used - self.ignored:
            self._sort(column)
        return Entry(entry.place, {key: value for key, value in entry.data.items() if key in self.used})

    def _sort(self, column: str) -> None:
        from difflib import get_close_matches

        if column.partition(".")[0] in FIELDS:
            self.used.add(column)
        elif get_close_matches(column, FIELDS, 1, 0.8):
            raise unknown("column", column, FIELDS, self.name)
        else:
            self.ignored.add(column)
            self.warn(f"{self.name}: the column {column!r} is not a fact about works, and is not used")
