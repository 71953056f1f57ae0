"""The four answers of `verify`, each on its own."""

import gzip
import hashlib
import io
import json
from dataclasses import replace

import pytest

from selector.audit import json_stream, replay
from selector.audit.opening import load_record
from selector.audit.record import Options, Program
from selector.calculations import centrifugal
from selector.errors import RecordError
from selector.output.run import Plan, screen_listing
from selector.reading import limits
from selector.reading.files import read_listing
from selector.rules.loading import load_knowledge
from selector.views.comparisons import verification_lines

LIST = """tag,flow [m3/h],head [m],npsha [m],standard,priorities
P-1,100,60,9,api,reliability=critical
P-2,400000,5,,,
P-3,1,2,3,nonsense,
"""


@pytest.fixture
def path(write, base, tmp_path):
    screen_listing(read_listing(write("list.csv", LIST)), base, Plan(Options(), 1, pdfs=False), out=tmp_path / "out")
    return tmp_path / "out" / "record.json"


def of_an_earlier_release(record):
    return replace(record, program=Program("pump-selector", "1.0.9"))


def forged(path, write, edit):
    def sha256(value):
        return hashlib.sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode()).hexdigest()

    data = json.loads(path.read_text())
    edit(data["services"])
    data["digest"] = "sha256:" + sha256(data | {"digest": "", "services": [sha256(s) for s in data["services"]]})
    return load_record(write("forged.json", json.dumps(data)))


def correct(monkeypatch, formula, factor):
    original = formula.function
    monkeypatch.setattr(formula, "function", lambda *arguments: factor * original(*arguments))


def test_a_corrected_formula_moves_the_figures_and_nothing_else(path, base, monkeypatch):
    correct(monkeypatch, centrifugal.process_pump_efficiency, 0.99)
    record = load_record(path)  # intact
    result = replay.verify(record, base, 1)
    assert result.reasoning_fails == []
    assert result.figures_differ[0].startswith("P-1: efficiency")
    assert result.decided_otherwise_today == []
    assert result.not_reproduced == result.figures_differ  # within one release, that is a failure

    earlier = of_an_earlier_release(record)
    result = replay.verify(earlier, base, 1)
    assert result.not_reproduced == []
    said = " ".join(" ".join(verification_lines(earlier, result, base)).split())
    assert "moved between release 1.0.9" in said
    assert "P-1: efficiency" in said


def test_the_reasoning_holds_even_where_a_correction_would_turn_it(path, base, monkeypatch):
    correct(monkeypatch, centrifugal.specific_speed, 0.01)
    result = replay.verify(of_an_earlier_release(load_record(path)), base, 1)
    assert result.not_reproduced == []
    assert replay.TURNED in result.figures_differ[0]


def test_other_knowledge_moves_only_the_fourth_answer(path, write):
    company = write("c/a.yaml", "changes: [{type: api_overhung, preference: -90, reason: A test.}]").parent
    result = replay.verify(load_record(path), load_knowledge(company), 1)
    assert (result.not_reproduced, result.figures_differ) == ([], [])
    assert [line.split(" then")[0] for line in result.decided_otherwise_today] == ["P-1: api_overhung"]


@pytest.mark.parametrize(
    "edit",
    [
        lambda services: services[0]["facts"]["attempts"][0]["cases"][0]["duty"].update(viscosity=0.01),
        lambda services: services[0]["facts"]["attempts"][0]["cases"][0]["sized"]["api_overhung"].update(
            npsh_margin=-1
        ),
        lambda services: services[0]["facts"]["attempts"][0]["cases"][0]["duty"].update(flow="much"),
        lambda services: services[0]["facts"].pop("priorities"),
        lambda services: services[0].pop("facts"),
        lambda services: services[0]["decision"]["ranking"][0].update(score=99),
        lambda services: services[1]["decision"].update(units_in_parallel=6),
    ],
)
def test_a_decision_that_does_not_follow_from_its_facts_fails_in_any_release(path, write, base, edit):
    result = replay.verify(of_an_earlier_release(forged(path, write, edit)), base, 1)
    assert len(result.not_reproduced) == 1
    assert result.not_reproduced == result.reasoning_fails


def test_within_one_release_any_difference_fails(path, write, base):
    record = forged(path, write, lambda services: services[0]["decision"]["ranking"][1]["sizing"].update(motor="1 W"))
    assert replay.verify(record, base, 1).not_reproduced == ["P-1: decision.ranking.1.sizing.motor differs"]


def test_the_reasoning_of_the_first_release_needs_no_formula(data, write, base, monkeypatch):
    correct(monkeypatch, centrifugal.specific_speed, 0.01)
    path = data / "format-1" / "record.json"
    assert replay.verify(load_record(path), base, 1).not_reproduced == []
    record = forged(path, write, lambda services: services[0]["decision"]["duty"]["conditions"].pop("hazardous"))
    assert replay.verify(record, base, 1).not_reproduced[0].startswith("P-202: recorded as sealless")


def test_a_gzipped_record_serves_every_command(path, write, command, tmp_path):
    zipped = write("kept/record.json.gz", gzip.compress(path.read_bytes()))
    command("verify", zipped)
    command("diff", zipped, path)
    command("diff", zipped.parent, path)
    command("report", zipped, "--out", tmp_path / "again", "--no-pdfs")
    assert (tmp_path / "again" / "results.xlsx").read_bytes() == path.with_name("results.xlsx").read_bytes()
    assert "cut off" in command("verify", write("cut.gz", zipped.read_bytes()[:5000]), status=2).stderr


def test_a_small_file_that_unzips_without_end_is_refused(write, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_PART_BYTES", 2_000_000)
    with pytest.raises(RecordError, match="over the limit"):
        load_record(write("record.json.gz", gzip.compress(b'{"id": "' + b"a" * 9_000_000)))


@pytest.mark.parametrize("chunk", range(1, 9))
def test_the_stream_reads_what_the_standard_decoder_does_wherever_a_chunk_ends(chunk, monkeypatch):
    monkeypatch.setattr(json_stream, "_CHUNK", chunk)
    text = ' {"a" : 12345.678e-2, "b":[ 1e22, -0.5 , "]\\"", {"c": [null]}, true ],\n"d": []} '
    stream = json_stream.JsonStream(io.StringIO(text), 1000, 1000)
    read = {key: list(stream.items()) if stream.next_mark() == "[" else stream.value() for key in stream.keys()}  # noqa: SIM118
    assert read == json.loads(text)
