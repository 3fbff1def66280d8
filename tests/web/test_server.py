import io
import json
import mimetypes
import re
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from urllib.parse import urlencode, urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest

import compliance
from compliance import limits
from tests.support import EXAMPLES, MISTAKEN
from tests.web.support import text_of, uploads


@pytest.mark.slow
def test_twenty_simultaneous_checks_each_get_their_own_answer(address):
    together = Barrier(20)

    def credibility(percent):
        fields = {"experience": f"Year\tSubscribers\n2025\t{500 + 15 * percent}\n"}
        together.wait()
        with build_opener(ProxyHandler({})).open(f"{address}prepare/fl-hmo/check", urlencode(fields).encode()) as reply:
            return re.search(r"Credibility (\S+)", text_of(json.load(reply)["html"]))[1]

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(credibility, range(1, 21))) == [f"{percent}%" for percent in range(1, 21)]


@pytest.mark.slow
def test_a_port_that_is_taken_is_refused(run, address):
    assert urlsplit(address).hostname == "127.0.0.1"
    outcome = run("serve", "--no-browser", "--port", urlsplit(address).port)
    assert (outcome.exit_code, "Choose another with --port" in outcome.stderr) == (2, True)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8000"}, 200),
        ({"Host": "elsewhere.example"}, 403),
        ({"Host": "localhost.elsewhere.example"}, 403),
        ({"Origin": "http://elsewhere.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "localhost:8000", "Origin": "http://localhost:9000"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_the_pages_own_requests_are_taken(client, headers, status):
    assert client.post("/compare/check", headers=headers).status_code == status


def test_an_oversized_upload_is_refused(client):
    reply = client.post(
        "/review/check", data=b"x" * (limits.UPLOAD_BYTES + 1), content_type="multipart/form-data; boundary=b"
    )
    assert (reply.status_code, "over the limit of 50 MB" in reply.json["problems"][0]["message"]) == (413, True)


def test_a_filing_cannot_name_a_file_on_the_machine(client, write, monkeypatch):
    secret = write("secret.csv", "year,in_force\n2025,987654\n")
    monkeypatch.chdir(secret.parent)
    for path in (secret, "secret.csv", "../" + secret.parent.name + "/secret.csv"):
        filing = f"standard: fl-hmo\nexperience: {path}\n".encode()
        replies = [
            client.post(route, data=uploads({"a.yaml": filing})).text for route in ("/review/check", "/prepare/")
        ]
        replies.append(client.post("/prepare/fl-hmo/check", data={"further": f"experience: {path}"}).text)
        for reply in replies:
            assert re.search("not among the files|[Nn]o file can be named", reply)
            assert "987" not in reply


@pytest.mark.slow
def test_nothing_is_written_to_disk(client, monkeypatch):
    def refuse(*_arguments, **_named):
        raise AssertionError("a temporary file was made")

    table = b"year,in_force\n2025,1250\n" + b"\n" * 600_000
    body = b"".join(
        b'--b\r\nContent-Disposition: form-data; name="files"; filename="%s"\r\n\r\n%s\r\n' % pair
        for pair in ((b"a.yaml", b"standard: fl-hmo\nexperience: data/E.csv"), (b"e.csv", table))
    )
    monkeypatch.setattr("tempfile.TemporaryFile", refuse)
    reply = client.post("/review/check", data=body + b"--b--\r\n", content_type="multipart/form-data; boundary=b")
    assert "Credibility – 50%" in text_of(reply.json["html"])
    assert reply.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize("rule", compliance.list_rules(), ids=lambda rule: rule.id)
def test_every_standard_is_listed_and_has_a_form_with_labels(client, rule):
    assert f'href="/prepare/{rule.id}"' in client.get("/").text
    page = client.get(f"/prepare/{rule.id}").text
    controls = re.findall(r'<(?:input|select|textarea)[^>]*? id="([^"]+)"', page)
    assert sorted(controls) == sorted(set(re.findall(r'<label for="([^"]+)"', page)))
    assert text_of(client.post(f"/prepare/{rule.id}/check").json["html"]).startswith("Incomplete")


def test_users_text_stays_text(client):
    filing = (EXAMPLES / "nc-credit.yaml").read_bytes().replace(b"Example Credit", b"<script>x</script>{{ 7*7 }}")
    for route in ("/review/check", "/prepare/"):
        page = client.post(route, data=uploads({"<b>.yaml": filing})).json["html"]
        assert ("<script>" in page, "&lt;script&gt;x&lt;/script&gt;{{ 7*7 }}" in page) == (False, True)


def test_every_upload_is_accounted_for(client):
    files = [(MISTAKEN[2].read_bytes(), "filing.yaml"), ((EXAMPLES / "nc-credit.yaml").read_bytes(), "filing.yaml")]
    files += [(b"a: [", "broken.yaml"), (b"%PDF-", "letter.pdf")]
    reply = client.post("/review/check", data={"files": [(io.BytesIO(content), name) for content, name in files]}).json
    assert reply["status"] == "4 filings: 2 could not be read, 1 failed and 1 passed"
    assert "filing (2).yaml" in reply["html"]


def test_two_tables_of_one_name_are_not_guessed_between(client):
    files = [(b"standard: fl-hmo\nexperience: e.csv", "a.yaml"), (b"in_force\n1", "e.csv"), (b"in_force\n2", "e.csv")]
    reply = client.post("/review/check", data={"files": [(io.BytesIO(content), name) for content, name in files]}).json
    assert "two different files are named e.csv" in reply["html"]


@pytest.mark.parametrize(("name", "media_type"), [("page.js", "text/javascript"), ("page.css", "text/css")])
def test_scripts_and_styles_keep_their_type_whatever_the_registry_says(client, name, media_type):
    suffix = name.removeprefix("page")
    mimetypes.add_type("text/plain", suffix)
    try:
        assert client.get(f"/static/{name}").mimetype == media_type
    finally:
        mimetypes.add_type(media_type, suffix)
