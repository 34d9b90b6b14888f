import asyncio

import httpx
import pytest
from starlette.responses import PlainTextResponse

from reasoner.web.guard import Guard
from reasoner.web.limits import Limits


@pytest.mark.parametrize(
    ("hosts", "host", "status"),
    [
        ([], "localhost:8000", 200),
        ([], "[::1]:8000", 200),
        ([], "other.example", 400),
        ([], "localhost.other.example", 400),
        ([], "192.0.2.1", 400),
        ([], "[broken", 400),
        (["Desk.example"], "desk.example:8000", 200),
        (["0.0.0.0"], "192.0.2.1:8000", 200),
        (["0.0.0.0"], "other.example", 400),
    ],
)
def test_hosts(hosts, host, status):
    async def ask():
        transport = httpx.ASGITransport(Guard(PlainTextResponse("here"), hosts, Limits(), "/jobs"))
        async with httpx.AsyncClient(transport=transport) as client:
            return await client.get("http://localhost/", headers={"Host": host})

    assert asyncio.run(ask()).status_code == status


@pytest.mark.parametrize("origin", ["http://other.example", "http://127.0.0.1:1", "null"])
def test_another_origin_is_refused(api, origin):
    response = api.post("jobs", content="title\nSonata\n", headers={"Origin": origin})
    assert (response.status_code, origin in response.json()["error"]) == (403, True)


@pytest.mark.parametrize("declared", [True, False])
def test_a_large_request_is_refused(api, declared):
    body = b'{"work": "' + b"a" * Limits.request_bytes + b'"}'
    response = api.post("why", content=body if declared else iter([body]), headers={"Content-Type": "application/json"})
    assert response.status_code == 413
    assert response.json() == {"error": "the request is larger than the limit of 250,000 bytes"}


def test_the_page_may_load_only_its_own_files(server):
    policy = server.client.get(server.url).headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'; script-src 'self';")
    assert "unsafe" not in policy
