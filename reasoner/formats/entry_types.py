"""What a file is read into."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pymarc import Record


@dataclass(frozen=True)
class Entry:
    """A row or a document. Its values are text, or lists and dicts of such."""

    place: str
    data: dict[str, Any]


@dataclass
class MarcEntry:
    """A MARC record, with what is needed to write it back unchanged."""

    place: str
    record: "Record"
    raw: bytes | None = None  # the bytes of a binary record
    format: str = ""
    lines: str | None = None  # the text of a .mrk record


@dataclass(frozen=True)
class Damaged:
    """A bad row or record, which does not stop the rest."""

    place: str
    cause: str
    raw: bytes | None = None  # binary MARC as it was; any other format in UTF-8
    format: str = ""


Item = Entry | MarcEntry | Damaged
