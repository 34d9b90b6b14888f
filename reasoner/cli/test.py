"""reasoner test"""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reasoner.cli.configuration import configured
from reasoner.cli.options import Chosen, format_option, with_settings
from reasoner.cli.printing import Progress, destination, warn, write_json
from reasoner.cli.workers import Jobs, workers
from reasoner.engine.rules.notation import Rule
from reasoner.errors import InputError

if TYPE_CHECKING:
    from reasoner.checking.cases import Case


def _several(metavar: str, help: str) -> Any:
    return typer.Option(metavar=metavar, help=help)


def _percent(help: str) -> Any:
    return typer.Option(metavar="N", min=0, max=100, help=help)


@with_settings
def test(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="[PATH]...", help="Case files or folders; by default, ours.")
    ] = None,
    *,
    name: Annotated[list[str] | None, _several("TEXT", "Only cases with this in their name.")] = None,
    instruction: Annotated[list[str] | None, _several("NUMBER", "Only examples of this instruction.")] = None,
    coverage: Annotated[bool, typer.Option("--coverage", help="List the rules and exceptions left untried.")] = False,
    cover_only: Annotated[list[str] | None, _several("TEXT", "Cover only rules with this in file name or id.")] = None,
    min_coverage: Annotated[float | None, _percent("Fail if less than N% of the rules are covered.")] = None,
    mutate: Annotated[bool, typer.Option("--mutate", help="List the faults in rules that no case catches.")] = False,
    mutate_only: Annotated[
        list[str] | None, _several("TEXT", "Mutate only rules with this in file name or id; with --rules, yours.")
    ] = None,
    mutate_sample: Annotated[int | None, typer.Option(metavar="N", min=1, help="Try only N of the mutants.")] = None,
    min_score: Annotated[float | None, _percent("Fail if less than N% of the mutants are caught.")] = None,
    time_limit: Annotated[
        float, typer.Option(metavar="SECONDS", min=1, max=3600, help="A mutant that takes longer is stopped.")
    ] = 10,
    no_suspects: Annotated[bool, typer.Option("--no-suspects", help="Save the time of ranking suspect rules.")] = False,
    junit: Annotated[str | None, typer.Option(metavar="FILE", help="Also write the results as JUnit XML.")] = None,
    format: Annotated[str, format_option("text", "json")] = "text",
    jobs: Jobs = None,
    chosen: Chosen,
) -> None:
    """Run regression cases, and find what they leave untested."""
    from reasoner.checking.cases import load_cases, selected
    from reasoner.checking.running import run_cases, warm_up

    warm_up()
    with workers(jobs) as executor:
        cases = selected(load_cases(paths or (), chosen.flags, configured(), executor), name or (), instruction or ())
        if not cases:
            cause = "no case was selected" if name or instruction else "there are no cases"
            raise InputError(cause, ", ".join(paths or ()))
        covering = coverage or cover_only or min_coverage is not None
        mutating = mutate or mutate_only or mutate_sample or min_score is not None
        covered = _rules(cases, cover_only or (), chosen) if covering else []
        mutated = _rules(cases, mutate_only or (), chosen, own_first=True) if mutating else []
        results = run_cases(cases, executor)
        failed, passed = [one for one in results if not one.passed], [one for one in results if one.passed]
        if junit:
            from reasoner.checking.junit import junit_xml

            with destination(junit, {case.file for case in cases}) as out:
                out.write(junit_xml(results))
        texts, shortfalls = [str(result) for result in failed], []
        report = {"passed": len(passed), "failed": len(failed), "cases": [result.as_dict() for result in results]}
        if failed and not no_suspects:
            from reasoner.checking.suspects import suspects, suspects_text

            ranked = suspects(results, executor)
            texts[:0] = [suspects_text(ranked)] if ranked else []
            report["suspects"] = [one._asdict() for one in ranked]
        if covered:
            from reasoner.checking.coverage import coverage_text, measure

            found = measure(results, covered, executor)
            texts.append(coverage_text(found))
            report["coverage"] = [one.as_dict() for one in found]
            shortfalls += (
                [f"rule coverage is below {min_coverage:g}%"] if found[0].percent < (min_coverage or 0) else []
            )
        if mutated:
            from reasoner.checking.mutation import mutate as find_survivors

            if failed:
                warn("the cases that fail are left out of the mutation")
            outcome = find_survivors(passed, mutated, executor, time_limit, Progress("mutants caught"), mutate_sample)
            texts.append(str(outcome))
            report["mutation"] = outcome.as_dict()
            shortfalls += [f"the mutation score is below {min_score:g}%"] if outcome.score < (min_score or 0) else []
    if format == "text":
        print(*texts, f"{len(passed):,} passed, {len(failed):,} failed", sep="\n\n")
    else:
        write_json(sys.stdout, report)
    for shortfall in shortfalls:
        warn(shortfall)
    if failed or shortfalls:
        raise typer.Exit(1)


def _rules(cases: "list[Case]", only: Sequence[str], chosen: Chosen, *, own_first: bool = False) -> list[Rule]:
    """With settings on the command line, a rule that they put out of force is not held against the cases."""
    from reasoner.checking.gathering import rules_of
    from reasoner.checking.probing import rules_under_test

    rulesets = [rules_of(case) for case in {case.settings: case for case in cases}.values()]
    rules = rules_under_test(rulesets, only, in_force=bool(chosen.flags))
    if own_first and not only and "rules" in chosen.flags:
        own = {file.name for ruleset in rulesets for file in ruleset.local_files}
        rules = [rule for rule in rules if rule.file in own]
    if not rules:
        raise InputError(f"no rule has {only[0]!r} in its file name or id" if only else "there is no rule to mutate")
    return rules
