import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from selector import select
from selector.audit.opening import load_record

WATER = {"tag": "P-1", "flow": "50 m3/h", "head": "40 m"}


def test_the_api_answers_as_the_command_does(client, command, examples):
    path = examples / "tank-transfer.json"
    assert client.post("/api/select", content=path.read_bytes()).text == command("select", path, "--json").stdout


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (WATER | {"flow": 50}, ["flow"]),
        (WATER | {"flw": 1}, ["flw"]),
        (WATER | {"chosen_type": "x", "chosen_reason": "y"}, ["chosen_type"]),
        ({}, ["flow"]),
        ([1], []),
        ("text", []),
    ],
)
def test_bad_input_gets_422_with_its_field(client, body, field):
    answer = client.post("/api/select", json=body)
    assert (answer.status_code, answer.json()["detail"][0]["loc"]) == (422, ["body", *field])


def test_openapi_describes_the_request_and_the_answer(client):
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    assert "flow" in schemas["Service"]["properties"]
    assert "ranking" in schemas["Decision"]["properties"]


def test_guards(client):
    assert client.get("/", headers={"Host": "rebound.example"}).status_code == 400
    assert client.post("/api/select", json=WATER, headers={"Origin": "http://other.example"}).status_code == 403
    assert client.post("/api/select", content=b" " * 300_000).status_code == 413
    assert client.post("/screen/columns", content=(b"x" * 100_000 for _ in range(101))).status_code == 413
    assert "default-src 'self'" in client.get("/").headers["content-security-policy"]


def test_sixteen_at_once_each_get_their_own_answer(client):
    services = [
        {"tag": f"P-{n}", "flow": f"{3 * 1.6**n} m3/h", "head": "60 m", "viscosity": f"{5 ** (n % 6)} cP"}
        for n in range(16)
    ]
    with ThreadPoolExecutor(16) as pool:
        answers = [
            answer.json()["services"][0] for answer in pool.map(lambda s: client.post("/api/select", json=s), services)
        ]
    for service, answer in zip(services, answers, strict=True):
        assert [(c["type"], c["score"]) for c in answer["ranking"]] == [
            (c.type, c.score) for c in select(service).ranking
        ]


def test_the_form_answers_while_a_list_is_screened_and_nothing_is_kept(client, scratch):
    content = "tag,flow [m3/h],head [m]\n" + "".join(f"P-{n},{n + 5},40\n" for n in range(300))
    with client.stream("POST", "/screen/run?name=a.csv", content=content) as answer:
        lines = answer.iter_lines()
        assert json.loads(next(lines))["done"] == 1
        assert "End-suction" in client.get("/select/result", params=WATER).text
        assert list(scratch.iterdir()), "the screening had already ended"
        assert "P-299" in json.loads(list(lines)[-1])["html"]
    assert list(scratch.iterdir()) == []


def test_the_downloaded_record_verifies(client, write):
    assert load_record(write("record.json", client.get("/select/record", params=WATER).content)).services[
        0
    ].decision == select(WATER)


def test_every_type_and_rule_has_its_page(client, base):
    assert all("<path" in client.get(f"/learn/types/{name}").text for name in base.types)
    findings = {finding.rule for candidate in select(WATER).ranking for finding in candidate.findings}
    assert {client.get(f"/learn/rules/{name}").status_code for name in {*base.rules, *findings}} == {200}
    assert client.get("/learn/rules/nothing").status_code == 404
