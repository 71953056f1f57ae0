"""What the server makes of a project, without a browser."""

import base64
import html
import io
import json
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from selector.reading.files import read_content
from selector.reading.model import ReadOptions
from selector.screening.entries import decide_entry
from selector.web.advice import for_the_page
from selector.web.project import Project, open_project, service_file

DATA = Path(__file__).parents[1] / "data"
WATER = b"tag,fluid,flow [m3/h],head [m],viscosity [cP]\nP-1,water,50,40,1\nP-2,oil,9,40,#REF!\n"


def upload(name, content):
    return {"name": name, "data": base64.b64encode(content).decode()}


def project_of(content=WATER, name="list.csv", **parts):
    return {"file": upload(name, content), **parts}


def last_line(answer):
    return json.loads(answer.text.splitlines()[-1])


def gist(entry, base):
    decision = decide_entry(entry, base)
    return decision.tag, decision.status, decision.ranking, decision.duty, decision.warnings


@pytest.mark.parametrize(
    "name",
    [
        "lists/problems.csv",
        "lists/european.csv",
        "faults/error-cells.xlsx",
        "faults/t-dropped.csv",
        "faults/solids-yes.csv",
        "format-1/services.yaml",
    ],
)
def test_the_saved_project_is_decided_as_the_project_is(base, name):
    settings = {"name": "A: b", "standard": "api", "frequency": "60 Hz"}
    parts = project_of((DATA / name).read_bytes(), name, settings=settings, added=["new-1"])
    project = Project.model_validate(parts | {"changes": {"new-1": {"flow": "5 L/s", "head": "30 m"}}})
    again = read_content(service_file(project).encode(), "saved.yaml", ReadOptions())
    assert [gist(one, base) for one in again.entries] == [
        gist(one, base) for one in open_project(project).listing.entries
    ]
    assert again.source.project == settings


def test_an_unreadable_cell_holds_its_row_until_that_input_is_given(base):
    def status(change):
        return decide_entry(
            open_project(Project.model_validate(project_of(changes={":3": change}))).row(":3"), base
        ).status

    assert [status({"head": "45 m"}), status({"viscosity": "90 cP"}), status({"viscosity": None})] == [
        "invalid",
        "ok",
        "ok",
    ]


def test_two_pumps_renamed_alike_do_not_become_cases_of_one():
    content = b"tag,case,flow [m3/h],head [m]\nP-1,rated,50,40\nP-2,start,9,40\n"
    project = Project.model_validate(project_of(content, changes={":3": {"tag": "P-1"}}))
    assert len(read_content(service_file(project).encode(), "saved.yaml", ReadOptions()).entries) == 2


def test_the_package_keeps_the_look_of_the_list_and_the_server_keeps_nothing(client, scratch):
    book = openpyxl.Workbook()
    for cells in (["tag", "flow [m3/h]", "head [m]"], ["P-1", 50, 40], ["P-2", 60, 40]):
        book.active.append(cells)
    book.active["A2"].font = openpyxl.styles.Font(italic=True)
    book.save(content := io.BytesIO())
    parts = project_of(content.getvalue(), "list.xlsx", removed=["Sheet:3"], added=["new-1"])
    parts["changes"] = {"new-1": {"tag": "=P-7", "flow": "5 m3/h", "head": "30 m"}}
    lines = map(json.loads, client.post("/project/package?reports=false", json=parts).text.splitlines())
    archive = zipfile.ZipFile(io.BytesIO(b"".join(base64.b64decode(line["data"]) for line in lines if "data" in line)))
    sheet = openpyxl.load_workbook(io.BytesIO(archive.read("results.xlsx")))["Results"]
    assert sheet["A2"].font.italic
    assert (sheet["D3"].value, sheet["A4"].value, sheet["A4"].data_type) == ("taken out of the project", "=P-7", "s")
    assert json.loads(archive.read("record.json"))["tags"] == ["P-1", "=P-7"]
    assert list(scratch.iterdir()) == []


def test_a_service_that_returns_from_select_keeps_the_changes_made_since_it_left(client):
    panel = client.post("/project/row", json={"project": project_of(id="a"), "key": ":2"}).json()["panel"]
    query = html.unescape(re.search(r'href="/\?([^"]*)">Open in Select', panel)[1]).replace("flow=50", "flow=70")
    project = project_of(id="a", changes={":2": {"head": "45 m"}})
    answer = client.post("/project/row", json={"project": project, "key": ":2", "from_select": query}).json()
    assert answer["changes"] == {"head": "45 m", "flow": "70 m3/h"}


def test_an_offer_can_name_no_file_but_those_dropped_with_it(client, examples, scratch):
    offers = f"name,price [USD],curve\nA,100,{examples / 'curves' / 'model-a.yaml'}\n".encode()
    project = project_of(offers={":2": {"files": [upload("../offers.csv", offers)]}})
    text = client.post("/project/offers", json={"project": project, "key": ":2"}).text
    assert "model-a.yaml" in text
    assert "bid-table" not in text
    assert str(scratch) not in text


def test_a_record_of_the_first_release_verifies_and_an_edited_one_is_refused(client):
    record = (DATA / "format-1" / "record.json").read_bytes()
    assert "The record verifies" in last_line(client.post("/project/record", content=b"{}\n" + record))["html"]
    edited = re.sub(rb'"created":"\d', b'"created":"1', record, count=1)
    assert "The file has been edited" in last_line(client.post("/project/record", content=b"{}\n" + edited))["error"]


@pytest.mark.parametrize("body", [b"[", b'{"file": {"name": "a.csv", "data": "a"}}', b'{"added": 3}'])
def test_a_bad_request_is_refused_in_words(client, body):
    answer = client.post("/project/rows", content=body)
    assert (answer.status_code, "The request is refused" in answer.text) == (422, True)


@pytest.mark.parametrize(
    ("content", "reading"),
    [
        (b"a,b\n1,2\n", {}),
        (b"flow,head\n1,2\n", {}),
        (b"flow [m3/h];head [m]\n1,200;2\n1.5;2,5\n", {}),
        (b"flow [m3/h],head [m],Flow [gpm]\n1,2,300\n", {}),
        (b"flow [m3/h],head [m],viscosty x\n1,2,300\n", {}),
        (b"tag,flow [m3/h],head [m]\nP\xe9,1,2\n", {}),
        (WATER, {"encoding": "nonesuch"}),
        (WATER, {"columns": {"tag": "flow [kg]"}}),
        (b"", {}),
    ],
)
def test_the_page_advises_no_option_of_the_command(client, content, reading):
    project = project_of(content, reading=reading)
    text = client.post("/project/columns", json=project).text + client.post("/project/rows", json=project).text
    assert not re.search(r"--\w|pump-selector template", text)


def test_every_column_without_a_unit_is_asked_for_at_once(client):
    answer = client.post("/project/columns", json=project_of((DATA / "faults" / "no-units.csv").read_bytes()))
    assert (answer.status_code, answer.text.count('aria-invalid="true"')) == (422, 7)


def test_advice_on_hidden_rows_and_sheets_names_the_controls():
    for message in (
        "choose one with --sheet",
        "If it is deleted, pass --hidden-rows skip; if not, --hidden-rows keep.",
    ):
        assert "How the list is read" in for_the_page(message)
        assert "--" not in for_the_page(message)
