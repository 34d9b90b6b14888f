import io

import pytest

from reasoner import Reasoner, read_works


@pytest.fixture(scope="session")
def observer():
    return Reasoner()._session.observer


@pytest.fixture
def works():
    """The works in one record, given as .mrk lines."""

    def read(*lines, kind="c"):
        text = "\n".join([f"=LDR  00000n{kind}m a2200000 i 4500", "=001  r1", *lines])
        return list(read_works(io.BytesIO(text.encode()), name="in.mrk"))

    return read
