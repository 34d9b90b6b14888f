import pytest

from reasoner.formats.entries import read_entries
from reasoner.resources import FACTS

SAMPLE = FACTS / "samples" / "records.mrk"


@pytest.fixture
def table(tmp_path):
    (tmp_path / "works.csv").write_text('id,title,composer\nw1,"Sonata no. 2 for piano, op. 35","Doe, Jo, 1900-1990"\n')


@pytest.mark.parametrize("format", ["mrc", "marcxml", "mrk", "marcjson"])
def test_a_row_becomes_a_record(cli, tmp_path, table, format):
    assert cli("run", "works.csv", "--format", format, "-o", "out", "-j", 1).status == 0
    [entry] = read_entries(tmp_path / "out")
    assert [field.tag for field in entry.record] == ["001", "008", "040", "100", "240", "245", "382", "383"]
    assert entry.record["240"].get_subfields("a", "m", "n") == ["Sonatas,", "piano,", "no. 2, op. 35"]
    assert len(entry.record["008"].data) == 40


def test_a_row_becomes_an_authority_record(cli, table):
    out = cli("run", "works.csv", "--format", "mrk", "--record-type", "authority", "-j", 1).out
    assert out.startswith("=LDR  00000nz")
    assert "=100  1\\$aDoe, Jo,$d1900-1990.$tSonatas,$mpiano,$nno. 2, op. 35\n" in out


def test_a_librarys_records_gain_fields_and_lose_none(cli):
    before = SAMPLE.read_text("utf-8").splitlines()
    after = cli("run", SAMPLE, "--format", "mrk", "-j", 1).out.splitlines()
    assert "=240  10$aSonatas,$mpiano,$nno. 2, op. 35,$rB♭ minor" in after
    # Only the three headings that an audit would change are not there as they were.
    assert [line[:4] for line in before if line not in after] == ["=240", "=240", "=700"]


def test_a_heading_gives_way_to_the_established_one(cli, tmp_path):
    (tmp_path / "in.mrk").write_text("=100  1\\$aFarrenc, Louise,$d1804-1875.\n=240  10$aTrios,$nop. 34$9local\n")
    out = cli("run", "in.mrk", "--format", "mrk", "--authority", SAMPLE.with_name("authorities.mrk"), "-j", 1).out
    assert "=240  10$aTrios,$mpiano, violin, cello,$nno. 2, op. 34,$rD minor$9local\n" in out
