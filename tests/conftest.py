import gc
import io
import textwrap
from typing import NamedTuple

import pytest

from reasoner.cli import invoke
from reasoner.errors import InputError
from reasoner.marc.formats.any_file import read_entries

# As the command line does: nearly all that is allocated stays in use, so frequent collection only costs time.
gc.set_threshold(200_000, 20, 100)


def pytest_addoption(parser):
    parser.addoption("--all-proofs", action="store_true", help="check the proof of every shipped case, not a sample")


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = invoke([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return name

    return write


@pytest.fixture
def read():
    """The entries of some text or bytes, in a file whose name tells nothing."""

    def read(content, name="f", **options):
        data = content.encode() if isinstance(content, str) else content
        return list(read_entries(io.BytesIO(data), name=name, **options))

    return read


@pytest.fixture
def values(read):
    return lambda content, **options: [entry.data for entry in read(content, **options)]


@pytest.fixture
def refusal(read):
    def refusal(content, **options):
        with pytest.raises(InputError) as caught:
            read(content, **options)
        assert "\n" not in str(caught.value)
        return str(caught.value)

    return refusal


@pytest.fixture
def binary():
    """A binary record from (tag, bytes) pairs, with $ for the delimiter. It is built without the code under test."""

    def binary(*fields, coding=b"a", length=len):
        directory, body, start = b"", b"", 0
        for tag, content in fields:
            content = content.replace(b"$", b"\x1f").replace(b"\x1b\x1f", b"\x1b$") + b"\x1e"
            directory += b"%s%04d%05d" % (tag.encode(), length(content), start)
            body += content
            start += length(content)
        base = 25 + len(directory)
        return b"%05dncm %s22%05d i 4500%s\x1e%s\x1d" % (base + start + 1, coding, base, directory, body)

    return binary


@pytest.fixture(params=[False, True], ids=["whole", "in blocks"])
def any_block_size(request, monkeypatch):
    if request.param:
        monkeypatch.setattr("reasoner.files.formats.source.BLOCK_BYTES", 131)
