"""Where the shipped programs and facts are, and reading their tables."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from reasoner.errors import InputError

_PACKAGE = Path(__file__).parent
# A wheel carries both folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE if (_PACKAGE / "programs").is_dir() else _PACKAGE.parent
PROGRAMS = ROOT / "programs"
FACTS = ROOT / "facts"


@lru_cache(maxsize=256)
def short_name(path: Path) -> str:
    """A shipped file by its place in the project, any other as the user named it."""
    shipped = path.is_relative_to(PROGRAMS) or path.is_relative_to(FACTS)
    return path.relative_to(ROOT).as_posix() if shipped else str(path)


def read_text(path: Path) -> str:
    """A rule file, table or configuration, as any editor saves it."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", str(path)) from None
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError("this is not UTF-8 text; save it as UTF-8", f"{path}, line {line}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def table_rows(text: str, name: str, columns: tuple[str, ...]) -> Iterator[tuple[int, list[str]]]:
    """The line number and cells of each row of a tab-separated table whose header begins with `columns`."""
    width = 0
    for number, line in enumerate(text.split("\n"), 1):
        if not line or line[0] == "#" or line.isspace():
            continue
        cells = line.split("\t")
        if not width:
            header = [cell.strip().casefold() for cell in cells]
            if header != list(columns[: len(header)]) or len(header) < 2:
                raise InputError(f"the header must be these, with tabs: {', '.join(columns)}", f"{name}, line {number}")
            width = len(columns)
            continue
        if len(cells) != width:
            if any(cell.strip() for cell in cells[width:]):
                raise InputError(f"the row has more than {width} cells", f"{name}, line {number}")
            cells = (cells + [""] * width)[:width]
        yield number, cells
