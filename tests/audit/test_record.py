import hashlib
import json
import shutil

import jsonschema
import pytest
import yaml

from selector import screen
from selector.audit.diff import compare, load_revision
from selector.audit.opening import load_record
from selector.audit.replay import verify
from selector.audit.schemas import schema_of
from selector.errors import RecordError
from selector.reading.model import ReadOptions
from selector.screening.entries import decide_entry


@pytest.fixture(scope="module")
def record(command, examples, tmp_path_factory):
    """Of revision B with the company's rules, neither of which is there any longer."""
    folder = tmp_path_factory.mktemp("run")
    shutil.copytree(examples / "company", folder / "in" / "company")
    shutil.copy(examples / "revisions" / "rev-b.csv", folder / "in")
    command("select", "in/rev-b.csv", "--knowledge", "in/company", "--out", "out", "--no-pdfs", cwd=folder)
    shutil.rmtree(folder / "in")
    return folder / "out" / "record.json"


def test_the_record_answers_on_its_own(record, examples):
    loaded = load_record(record)
    assert [service.decision for service in loaded.services] == screen(
        examples / "revisions" / "rev-b.csv", knowledge=examples / "company"
    )
    entry = loaded.services[2].input
    assert (entry.where, entry.typed["head [m]"], entry.values["head"]) == ("rev-b.csv, row 4", "1600", "1600 m")
    assert str(record.parents[1]) not in record.read_text()


def test_verify_replays_with_the_recorded_rules_and_speaks_of_today_s_apart(command, record, examples):
    said = " ".join(command("verify", record).stdout.split())
    assert "all 5 decisions are reproduced" in said
    assert "P-202: sealless then, api_overhung today" in said
    assert "today's knowledge is the same" in command("verify", record, "--knowledge", examples / "company").stdout


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (lambda text: text[: len(text) // 2], "cut off"),
        (lambda text: text.replace('"head":"1600 m"', '"head":"1500 m"'), "edited"),
        (lambda text: text.replace('"created":"20', '"created":"19'), "edited"),
        (lambda text: text.replace('"points":"15"', '"points":"16"'), "edited"),
        (lambda text: text.replace('{"format":1', '{"format":2'), "upgrade"),
        (lambda text: "[]", "not a decision record"),
    ],
)
def test_a_changed_record_is_refused(record, write, edit, said):
    with pytest.raises(RecordError, match=said):
        load_record(write("record.json", edit(record.read_text())))


def test_indenting_and_sorting_a_record_is_no_change(record, write, base):
    loaded = load_record(write("record.json", json.dumps(json.loads(record.read_text()), indent=2, sort_keys=True)))
    assert verify(loaded, base, 1).not_reproduced == []


def test_a_forged_digest_passes_but_the_replay_does_not(command, record, write):
    """The digest is made again here as the manual describes it."""

    def sha256(value):
        return hashlib.sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode()).hexdigest()

    forged = json.loads(record.read_text())
    forged["services"][2]["decision"]["ranking"].reverse()
    forged["digest"] = "sha256:" + sha256(forged | {"digest": "", "services": [sha256(s) for s in forged["services"]]})
    assert "Reasoning    FAILED: 1 of 5" in command("verify", write("record.json", json.dumps(forged)), status=1).stdout


def test_reports_come_from_the_record_alone(command, record, tmp_path, pdf_pages):
    command("report", record, "--out", tmp_path, "--tag", "P-202")
    assert [path.name for path in (tmp_path / "reports").iterdir()] == ["P-202.pdf"]
    text = " ".join(pdf_pages(tmp_path / "reports" / "P-202.pdf"))
    assert all(part in text for part in (load_record(record).id, "Sealless", "(company)"))
    assert (tmp_path / "results.xlsx").read_bytes() == record.with_name("results.xlsx").read_bytes()


def test_diff_tells_an_input_from_a_rule(record, examples, base):
    old, new = (load_revision(path, base, ReadOptions(), 1) for path in (examples / "revisions" / "rev-a.csv", record))
    difference = compare(old, new)
    assert (difference.added, difference.removed) == (["P-206"], ["P-205"])
    assert {change.tag: (list(change.inputs), change.cause) for change in difference.changed} == {
        "P-201": (["flow"], None),
        "P-202": ([], "rule"),
        "P-204": (["viscosity"], "input"),
    }
    assert difference.changed[1].rules == ["company.no-shaft-seals-on-toxics"]


def test_diff_names_both_when_neither_would_do_alone(write, record, base):
    old = write(
        "old.csv", "tag,flow [m3/h],head [m],viscosity [cP],npsha [m],standard,hazardous\nP-202,30,60,0.8,6,api,no"
    )
    difference = compare(*(load_revision(path, base, ReadOptions(), 1) for path in (old, record)))
    assert difference.changed[0].cause == "input and rule"


def test_diff_is_quiet_when_only_the_units_differ(command, write, record):
    one, other = (
        write("a.yaml", "flow: 300 gpm\nhead: 100 ft"),
        write("b.json", '{"flow": "68.137 m3/h", "head": "30.48 m"}'),
    )
    assert "No service differs" in command("diff", one, other).stdout
    command("diff", record, record.parent)
    command("diff", one, record, status=1)


def test_files_follow_their_published_schemas(record, root):
    jsonschema.validate(json.loads(record.read_text()), schema_of("record"))
    for path in (*root.glob("examples/*.yaml"), *root.glob("examples/*.json")):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema_of("service"))
    for path in (
        *root.glob("knowledge/*.yaml"),
        *root.glob("knowledge/rules/*.yaml"),
        *root.glob("examples/company/*.yaml"),
    ):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema_of("knowledge"))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"flw": "5 gpm"}, schema_of("service"))


def test_format_1_opens_in_this_release(data, command, tmp_path):
    """These files are as the first release wrote or read them. They must never be regenerated."""
    old = data / "format-1"
    loaded = load_record(old / "record.json")
    assert [(s.decision.tag, s.decision.status) for s in loaded.services] == [
        ("P-202", "ok"),
        ("P-203", "ok"),
        ("P-204", "invalid"),
    ]
    assert loaded.services[1].decision.recommended.type == "plunger"
    assert decide_entry(loaded.services[0].input, loaded.base()).recommended.type == "sealless"
    assert [d.status for d in screen(old / "services.yaml", knowledge=old / "company")] == ["ok", "ok", "invalid"]
    assert "holds: all 3" in command("verify", old / "record.json").stdout
    command("report", old / "record.json", "--out", tmp_path)
    assert len(list((tmp_path / "reports").iterdir())) == 2
