import pytest

from reasoner.text import capitalized, fold, naco


@pytest.mark.parametrize(
    ("text", "normalised"),
    [
        ("Dvořák", "DVORAK"),
        ("Золушка", "ЗОЛУШКА"),
        ("Sonatas, piano, C♯ minor", "SONATAS PIANO C♯ MINOR"),
        ("C# & E♭", "C# & E♭"),
        ("L'œuvre [sic] d'Ærø", "LOEUVRE SIC DAERO"),
        ("Łódź -- Þing", "LODZ THING"),
        ("Pʹesy", "PESY"),
    ],
)
def test_naco(text, normalised):
    assert naco(text) == normalised


def test_naco_keeps_only_the_first_comma_of_a_name():
    assert naco("Bach, Johann Sebastian, 1685-1750", keep_first_comma=True) == "BACH, JOHANN SEBASTIAN 1685 1750"


def test_folding_ignores_case_and_diacritics():
    assert fold("GROSSE Stücke") == fold("große stucke")


@pytest.mark.parametrize(
    ("text", "expected"), [("¿qué?", "¿Qué?"), ("1812 overture", "1812 overture"), ("'t Was", "'t Was")]
)
def test_capitalized(text, expected):
    assert capitalized(text) == expected
