"""reasoner run"""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Annotated, TextIO

import typer

from reasoner.cli.options import Chosen, Encoding, Output, format_option, with_settings
from reasoner.cli.printing import Progress, destination, notes, warn, write_answers
from reasoner.cli.subject import works_in
from reasoner.cli.workers import Jobs, workers
from reasoner.rendering.answers import Answer


@with_settings
def run(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Tables, YAML, JSON or MARC; - is standard input.")
    ],
    *,
    format: Annotated[str, format_option("text", "json", "jsonl", "csv")] = "text",
    output: Output = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
    chosen: Chosen,
) -> None:
    """The access points for a file of works or records."""
    reasoner, progress = chosen.reasoner(), Progress()
    counts: Counter[str] = Counter()
    with workers(jobs) as executor, destination(output, files) as out:
        answers = reasoner.run(works_in(files, encoding), executor=executor, progress=progress)
        # Nothing is written until the input has proved usable.
        counted = _counted(chain(list(islice(answers, 1)), answers), counts)
        if format == "text":
            _write_text(out, counted)
        else:
            write_answers(out, counted, format)
    progress.finish(
        f"{counts['answered']:,} access points, {counts['assumed']:,} with assumptions and "
        f"{counts['problems']:,} with problems; {counts['failed']:,} failed"
    )
    if counts["failed"]:
        raise typer.Exit(1)


def _counted(answers: Iterable[Answer], counts: Counter[str]) -> Iterator[Answer]:
    for answer in answers:
        if answer.error:
            warn(answer.error)
            counts["failed"] += 1
        else:
            counts["answered"] += 1
            counts["assumed"] += bool(answer.assumptions)
            counts["problems"] += bool(answer.problems)
        yield answer


def _write_text(out: TextIO, answers: Iterable[Answer]) -> None:
    for answer in answers:
        out.write("\n".join([f"{answer.id}: {answer.access_point or 'no access point'}", *notes(answer), ""]))
