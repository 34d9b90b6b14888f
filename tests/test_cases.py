"""The shipped cases pass, and between them use every rule and every instruction."""

import pytest

from reasoner.checking.cases import shipped_cases
from reasoner.checking.coverage import measure
from reasoner.checking.running import run_cases
from reasoner.engine.rules.concordance import concordance
from reasoner.engine.rules.ruleset import shipped_files

DECIDING = [name for name, instruction in concordance().items() if instruction.kind in ("rule", "practice")]
RULES = [rule for file in shipped_files() for rule in file.rules if rule.clauses]


@pytest.fixture(scope="module")
def results():
    return run_cases(shipped_cases())


def test_every_case_passes(results):
    failed = [str(result) for result in results if not result.passed]
    assert results and not failed, "\n\n".join(failed)


def test_every_clause_fires_in_some_case(results):
    assert [str(gap) for gap in measure(results, RULES)[0].unfired()] == []


def test_every_instruction_has_a_rule():
    assert set(DECIDING) - {rule.instruction for rule in RULES} == set()


def test_every_instruction_has_a_case_and_cases_name_no_other():
    named = {name for case in shipped_cases() for name in case.examples_of}
    assert set(DECIDING) - named == set() and named - concordance().keys() == set()
