"""The one module that calls clingo. Programs go in as text, and answer sets come back as text."""

import re
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import clingo


class SolverError(Exception):
    """clingo refused the program. The arguments are the line of the program, and the cause."""


FACTS = "\n% Only facts follow.\n"
_LONG_FACTS = 30_000  # characters
_MESSAGE = re.compile(r"<block>:(\d+):\S+ error: (.*)")
_UNSAFE = re.compile(r"note: '([^']+)' is unsafe")


def answer_sets(program: str, limit: int = 2, budgets: Sequence[int] = ()) -> list[list[str]]:
    """Up to `limit` answer sets, each as its shown atoms with spaces between.

    With `budgets`, the program is solved once for each, with only the external _budget(N) true, and answer sets
    that agree on the #project atoms count as one. It ends once a smaller budget finds as many as the first.
    """
    messages: list[str] = []
    arguments = [f"--models={limit}", "--warn=none", *(["--project"] if budgets else [])]
    control = clingo.Control(arguments, logger=lambda _, message: messages.append(message))
    try:
        control.add("base", [], _without_facts(program, control))
        control.ground([("base", [])])
    except RuntimeError as error:
        raise _refusal("\n".join([*messages, str(error)])) from None
    if not budgets:
        return [_solve(control)]
    found: list[list[str]] = []
    for budget in budgets:
        external = clingo.Function("_budget", [clingo.Number(budget)])
        control.assign_external(external, True)
        found.append(_solve(control))
        control.assign_external(external, False)
        if budget < budgets[0] and len(found[-1]) >= len(found[0]):
            break
    return found


def _without_facts(program: str, control: clingo.Control) -> str:
    """Load a long list of facts in clingo's ground format, which it reads twice as fast. Returns what is left."""
    rules, _, facts = program.partition(FACTS)
    # A constant is replaced only in text, and a string may hold a period.
    if len(facts) < _LONG_FACTS or "#const" in rules or '"' in facts or not facts.isascii():
        return program
    atoms = "".join([f"4 {len(atom)} {atom} 0\n" for atom in facts.replace("\n", "").split(".") if atom])
    with suppress(OSError), tempfile.TemporaryDirectory() as folder:  # with a full disk, text will do
        path = Path(folder, "facts.aspif")
        path.write_bytes(f"asp 1 0 0\n{atoms}0\n".encode())
        if str(path).isascii():
            control.load(str(path))
            return rules
    return program


def _solve(control: clingo.Control) -> list[str]:
    models: list[str] = []
    # A model is only valid inside its callback.
    control.solve(on_model=lambda model: models.append(str(model)))
    return models


def _refusal(report: str) -> SolverError:
    found = _MESSAGE.search(report)
    if not found:
        return SolverError(0, report.strip().split("\n")[0])
    if unsafe := [name for name in _UNSAFE.findall(report) if not name.startswith("#")]:
        return SolverError(int(found[1]), f"unsafe variable {unsafe[0]}: no positive condition gives it a value")
    return SolverError(int(found[1]), found[2].rstrip(":"))
