import socket

DRAFT = """\
%! local-omit-article
%  says: The initial article is omitted here.
omitted(W, 1) :- word(W, 1, article, _).
"""


def test_settings_at_the_start_are_defaults(serve):
    api = serve("--edition", "2013", "--policy", "lc-pcc").client

    def heading(work, **settings):
        return api.post("title", json={"work": work, "settings": settings}).json()["answers"][0]["preferred_title"]

    assert api.get("about").json()["defaults"]["edition"] == "2013"
    assert (heading("Drei Klavierstücke"), heading("Drei Klavierstücke", edition="2014")) == ("Pieces", "Stücke")
    assert (heading("Die Zauberflöte"), heading("Die Zauberflöte", policy="none")) == ("Zauberflöte", "Die Zauberflöte")


def test_rule_files_apply_to_titles_and_to_files(serve, tmp_path):
    (tmp_path / "draft.lp").write_text(DRAFT)
    server = serve("--rules", "draft.lp")
    found = server.client.post("why", json={"work": "Die Zauberflöte", "settings": {"edition": "2014"}}).json()
    assert found["answers"][0]["access_point"] == "Zauberflöte"
    assert "local-omit-article" in found["rules"]
    id = server.job("title\nDie Zauberflöte\n")["id"]
    assert server.client.get(f"jobs/{id}/rows").json()["rows"][0]["access_point"] == "Zauberflöte"


def test_a_port_in_use_is_one_line(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--port", taken.getsockname()[1])
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert "cannot listen on 127.0.0.1" in result.err


def test_a_missing_file_stops_the_start(cli):
    result = cli("serve", "--port", 0, "--authority", "names.mrc")
    assert (result.status, result.err) == (2, "reasoner: names.mrc: no such file\n")
