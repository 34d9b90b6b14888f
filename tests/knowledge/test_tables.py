import pytest

from reasoner import InputError, Reasoner
from reasoner.knowledge.lexicon import Lexicon
from reasoner.knowledge.tables import Tables
from reasoner.knowledge.vocabulary import Vocabulary


def test_a_users_tables_add_to_the_shipped_ones_and_win(tmp_path):
    (tmp_path / "media.tsv").write_text("medium\tfamily\torder\nglass_flute\twoodwind\t1\n")
    (tmp_path / "medium-names.tsv").write_text(
        "medium\tlanguage\tsingular\tplural\tspellings\r\nglass_flute\ten\tglass flute\tglass flutes\tglassy\r\n",
        "utf-16",
    )
    (tmp_path / "sequences.tsv").write_text("composer\ttype\tmedium\tworks\nbeethoven\tsonata\t\tone\n")
    answer = Reasoner(tables=[tmp_path]).title("Sonata for piano and glassy", composer="Beethoven, Ludwig van")
    assert answer.access_point == "Beethoven, Ludwig van, 1770-1827. Sonata, glass flute, piano"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("types.tsv", "type\tkind\nx). evil(\tform\n", "types.tsv, line 2: the type"),
        ("types.tsv", "kind\ttype\n", "types.tsv, line 1: the header"),
        ("typs.tsv", "", "did you mean 'types.tsv'"),
    ],
)
def test_a_faulty_table_is_refused_with_its_line(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        Tables((str(tmp_path),))


def test_rows_are_found_by_their_first_cells_with_their_lines():
    table = Tables().table("vocabulary/type-names.tsv")
    wanted = [row for row in Tables().rows("vocabulary/type-names.tsv") if row.cells[0] == "sonata"]
    assert table.starting("sonata") == wanted and len(wanted) > 10


@pytest.mark.parametrize(
    ("table", "least"), [("vocabulary/types.tsv", 350), ("vocabulary/media.tsv", 300), ("composers/composers.tsv", 200)]
)
def test_the_tables_have_a_working_depth(table, least):
    assert len(Tables().by_name(table)) >= least


def test_a_word_has_the_same_senses_early_and_late_in_a_run():
    words = ["sonate", "d'amour", "flute", "a", "no", "trois", "viola da gamba", "es"]
    early, late = (Lexicon(Vocabulary(Tables())) for _ in range(2))
    for key in sorted(late._keys - set(words))[::20]:
        late.roles(key)
    assert [late.roles(word) for word in words] == [early.roles(word) for word in words]
    assert {sense.language for sense in late.roles("sonate")["type"]} >= {"de", "fr"}
