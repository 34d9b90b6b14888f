"""The rules: the instructions in force, each with its paraphrase, history and examples."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Path, Query

from reasoner.checking.cases import Case, shipped_cases
from reasoner.engine.session import Session
from reasoner.errors import InputError
from reasoner.explaining.rulebook import Entry, Rulebook
from reasoner.files.works.work import describe
from reasoner.web.models import Settings, settings_dict
from reasoner.web.replies import rules as replies
from reasoner.web.responses import Json
from reasoner.web.workbench import Bench

router = APIRouter(tags=["The rules"])
InQuery = Annotated[Settings, Query()]
_LISTED = ("id", "number", "confirmed", "kind", "paraphrase")


@cache
def _cases() -> list[Case]:
    """Those that can be run from the page, which sends no files."""
    return [
        case for case in shipped_cases() if not (case.settings.rules or case.settings.tables or "error" in case.expect)
    ]


@lru_cache(maxsize=4)
def _book(session: Session) -> Rulebook:
    return Rulebook(session, _cases())


def _examples(entry: Entry) -> Iterator[dict[str, Any]]:
    for case in entry.book.examples.get(entry.instruction.id, ()):
        example = case.as_dict()
        work, *others = (describe(one).as_dict() for one in (example["work"], *example["others"]))
        request = {"work": work, "others": others, "settings": settings_dict(case.settings)}
        yield {key: example[key] for key in ("name", "source", "expect")} | {"request": request}


@router.get("/rules", response_model=replies.InstructionList)
def instructions(bench: Bench, settings: InQuery) -> Json:
    """`instructions`: those in force, in the order of their numbers."""
    entries = (entry.as_dict() for entry in _book(bench.reasoner(settings)._session).in_force())
    return Json({"instructions": [{key: entry[key] for key in _LISTED} for entry in entries]})


@router.get("/rules/{name}", response_model=replies.Instructions)
def instruction(bench: Bench, name: Annotated[str, Path(max_length=100)], settings: InQuery) -> Json:
    """`instructions` by number, or by an instruction's or rule's id. An example's `request` is a body for /why."""
    book = _book(bench.reasoner(settings)._session)
    try:
        found = [entry.instruction.id for entry in book.find(name)]
    except InputError as error:
        raise HTTPException(404, str(error)) from None
    # A rule is shown among the others of its instruction, or its history would seem to be the instruction's.
    entries = [entry for id in found for entry in book.find(id)]
    return Json({"instructions": [one.as_dict(full=True) | {"examples": list(_examples(one))} for one in entries]})
