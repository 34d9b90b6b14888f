"""reasoner title"""

import sys
from typing import Annotated, Any

from reasoner.cli.options import Chosen, format_option, with_facts, with_settings
from reasoner.cli.printing import notes, write_answers, write_json
from reasoner.cli.subject import Title, typed_work
from reasoner.errors import InputError


@with_settings
@with_facts
def title(
    text: Title = None,
    *,
    format: Annotated[str, format_option("text", "json", "jsonl", "csv")] = "text",
    facts: dict[str, Any],
    chosen: Chosen,
) -> None:
    """The preferred title and access point for a title as found."""
    reasoner = chosen.reasoner()
    work = typed_work(reasoner, text, facts)
    answers = reasoner.access_points(work)
    for answer in answers:
        if answer.error:
            raise InputError(answer.error)
    if format == "text":
        for answer in answers:
            print("\n".join([answer.access_point, f"  preferred title: {answer.preferred_title}", *notes(answer)]))
    elif format == "json" and len(answers) == 1:
        write_json(sys.stdout, answers[0].as_dict())
    else:
        write_answers(sys.stdout, answers, format)
