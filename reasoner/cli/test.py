"""reasoner test"""

import sys
from typing import Annotated, Any

import typer

from reasoner.cli.configuration import configured
from reasoner.cli.options import Chosen, format_option, with_settings
from reasoner.cli.printing import destination, write_json
from reasoner.cli.workers import Jobs, workers
from reasoner.errors import InputError


@with_settings
def test(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="[PATH]...", help="Case files or folders; by default, ours.")
    ] = None,
    *,
    name: Annotated[list[str] | None, typer.Option(metavar="TEXT", help="Only cases with this in their name.")] = None,
    instruction: Annotated[
        list[str] | None, typer.Option(metavar="NUMBER", help="Only examples of this instruction, by number or id.")
    ] = None,
    junit: Annotated[str | None, typer.Option(metavar="FILE", help="Also write the results as JUnit XML.")] = None,
    format: Annotated[str, format_option("text", "json")] = "text",
    jobs: Jobs = None,
    chosen: Chosen,
) -> None:
    """Run regression cases, and find what they leave untested."""
    from reasoner.testing.cases import load_cases, selected
    from reasoner.testing.junit import junit_xml
    from reasoner.testing.running import run_cases

    cases = selected(load_cases(paths or (), chosen.flags, configured()), name or (), instruction or ())
    if not cases:
        raise InputError(
            "no case was selected" if name or instruction else "there are no cases", ", ".join(paths or ())
        )
    with workers(jobs) as executor:
        results = run_cases(cases, executor)
    failed = [result for result in results if not result.passed]
    if junit:
        with destination(junit, {case.file for case in cases}) as out:
            out.write(junit_xml(results))
    report: dict[str, Any] = {"passed": len(results) - len(failed), "failed": len(failed)}
    if format == "text":
        print(*failed, f"{report['passed']:,} passed, {len(failed):,} failed", sep="\n\n")
    else:
        write_json(sys.stdout, report | {"cases": [result.as_dict() for result in results]})
    if failed:
        raise typer.Exit(1)
