"""The one error that users see, and help in wording it."""

from collections.abc import Iterable


class InputError(ValueError):
    """Input that cannot be used. Its text is one line: the file, the place and the cause."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


def unknown(what: str, name: str, valid: Iterable[str], place: str = "") -> InputError:
    """The error for a misspelt name, offering the nearest valid one."""
    from difflib import get_close_matches

    names = list(valid)
    cause = f"unknown {what} {name[:80]!r}"
    if nearest := get_close_matches(name[:80].casefold(), names, 1, 0.5):
        cause += f"; did you mean {nearest[0]!r}?"
    if 0 < len(names) <= 10:
        cause += f" (one of: {', '.join(names)})"
    return InputError(cause, place)
