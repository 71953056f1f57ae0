import hashlib
import json

from selector.audit.encoding import encoded
from selector.audit.record import RecordedService, encode_service
from selector.decision.model import Finding
from selector.reading.files import read_listing
from selector.screening.entries import decide_in_full
from selector.units.display import Text


def test_a_service_s_hash_is_that_of_its_line_with_sorted_keys(base, data, examples):
    for path in (data / "lists" / "problems.csv", examples / "hot-residue.yaml", examples / "pump-list.csv"):
        for entry in read_listing(path).entries:
            entry.typed["Größe \0 \\"] = 1e-7
            line, digest = encode_service(RecordedService(entry, *decide_in_full(entry, base)[:2]))
            parsed = json.loads(line.decode("ascii"))
            canonical = json.dumps(parsed, sort_keys=True, separators=(",", ":"))
            assert digest == hashlib.sha256(canonical.encode()).hexdigest()
            assert list(parsed["input"]["typed"]) == list(entry.typed)


def test_findings_that_read_alike_in_si_keep_their_own_us_wording():
    findings = [Finding("a", 0, Text("10 m", us), "b") for us in ("32.8 ft", "32.9 ft", "10 m")]
    assert [finding["text"] for finding in json.loads(encoded(findings).line)] == [
        {"si": "10 m", "us": "32.8 ft"},
        {"si": "10 m", "us": "32.9 ft"},
        "10 m",
    ]


def test_a_module_that_has_partly_moved_gives_all_of_its_names():
    names = {}
    exec("from selector.audit.record import *", names)
    assert {"load_record", "encode_service"} <= names.keys()
