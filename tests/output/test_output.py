import json
import os
import re
import subprocess
import sys
import threading

import openpyxl
import pytest

from selector import screen
from selector.audit.record import Options
from selector.errors import OutputError
from selector.output.folder import file_stems
from selector.output.run import Plan, screen_listing
from selector.reading.files import read_listing

ONE = "tag,flow [m3/h],head [m]\nP-1,50,40\n"


def run(path, base, out, **plan):
    return screen_listing(read_listing(path), base, Plan(Options(), jobs=1, **plan), out=out)


def tree(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def problems(command, data, tmp_path_factory):
    out = tmp_path_factory.mktemp("problems") / "out"
    return out, command("select", data / "lists" / "problems.csv", "--out", out, "--json", status=1)


def test_json_is_alone_on_standard_output_and_in_order(problems):
    assert [service["tag"] for service in json.loads(problems[1].stdout)["services"]][:3] == ["P-1", "P-2", "P-3"]
    assert "columns understood" in problems[1].stderr


def test_each_valid_service_gets_its_own_report_inside_the_folder(problems, pdf_pages):
    out = problems[0]
    assert sorted(tree(out.parent)) == [
        f"out/{name}"
        for name in (
            "datasheets.xlsx",
            "record.json",
            *(f"reports/{tag}.pdf" for tag in ("P-1", "P-1_2", "P-2", "P-3", "P-8", "P_9")),
            "results.xlsx",
            "summary.pdf",
        )
    ]
    assert "=1+1 <b>bold</b> {{ 7*7 }}" in pdf_pages(out / "reports" / "P_9.pdf")[0]
    summary = " ".join(pdf_pages(out / "summary.pdf"))
    firsts = [s["ranking"][0] for s in json.loads(problems[1].stdout)["services"] if s["ranking"]]
    units = [first["specification"]["duty_units"] + first["specification"]["standby_units"] for first in firsts]
    connected = sum(first["sizing"]["motor_kw"] * count for first, count in zip(firsts, units, strict=True))
    assert f"total connected load {connected:,.0f} kW" in summary
    assert summary.index("invalid input") < summary.index("warning on the input")


def test_the_workbook_keeps_the_user_s_table_and_text_stays_text(problems):
    book = openpyxl.load_workbook(problems[0] / "results.xlsx")
    sheet = book["Results"]
    rows = [
        dict(zip((cell.value for cell in sheet[1]), row, strict=True))
        for row in sheet.iter_rows(min_row=2, values_only=True)
    ]
    assert book.sheetnames == ["Results", "Findings", "Problems", "About", "Equipment list", "Load list"]
    assert (
        rows[0]["flow [m3/h]"],
        rows[0]["remarks"],
        rows[0]["Recommended type"],
        rows[3]["flow [m3/h]"],
        rows[3]["Result"],
    ) == (50, "ranked", "end_suction", "HOLD", "invalid")
    assert rows[9]["service"].startswith("=1+1")
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    assert (sheet.freeze_panes, sheet.auto_filter.ref.startswith("A1:")) == ("B2", True)
    assert book["About"]["B2"].value == json.loads((problems[0] / "record.json").read_text())["id"]


def test_tags_become_safe_distinct_names():
    tags = ["P-101 A/B", "p-101 a/b", "../..", "CON", "nul.txt", "a" * 300, "a" * 301, "泵-1", "P-101_A_B_2", "-rf"]
    stems = file_stems(tags)
    assert len({stem.casefold() for stem in stems}) == len(tags)
    assert all(re.fullmatch(r"\w[\w.-]{0,70}", stem) and not re.match(r"(?i)(con|nul)\b", stem) for stem in stems)


def test_an_earlier_record_is_moved_aside_with_its_reports_and_a_repeat_is_not(write, base, tmp_path):
    out = tmp_path / "out"
    first = run(write("a.csv", ONE), base, out)
    before = tree(out)
    run(write("a.csv", ONE), base, out)
    assert tree(out).keys() == before.keys()
    before = tree(out)
    run(write("a.csv", ONE.replace("P-1", "P-2")), base, out, pdfs=False)
    assert tree(out / "earlier" / first.record_id) == before
    assert not list((out / "reports").iterdir())


def test_a_damaged_record_is_kept_too(write, base, tmp_path):
    write("out/record.json", "{ cut off")
    run(write("a.csv", ONE), base, tmp_path / "out", pdfs=False)
    assert (tmp_path / "out" / "earlier" / "unreadable" / "record.json").read_text() == "{ cut off"


def test_an_interrupted_run_leaves_the_folder_as_it_was(write, base, tmp_path):
    def interrupt(items, total, task):
        yield from items
        if task == "Writing reports":
            raise KeyboardInterrupt

    kept = write("out/results.xlsx", "the earlier workbook")
    with pytest.raises(KeyboardInterrupt):
        run(write("a.csv", ONE), base, tmp_path / "out", track=interrupt)
    assert list((tmp_path / "out").iterdir()) == [kept]
    assert kept.read_text() == "the earlier workbook"


def test_a_workbook_that_is_open_in_excel(write, base, tmp_path):
    write("out/~$results.xlsx", "")
    with pytest.raises(OutputError, match="is open in Excel; close it"):
        run(write("a.csv", ONE), base, tmp_path / "out")


def test_a_long_list_gets_reports_only_on_request(write, base, tmp_path):
    listing = write("a.csv", ONE + "".join(f"P-{n},50,40\n" for n in range(2, 27)))
    assert run(listing, base, tmp_path / "out").reports == 0


def test_workers_give_identical_output(command, data):
    assert len({command("select", data / "text-cases.csv", "--json", "--jobs", jobs).stdout for jobs in (1, 2)}) == 1


def test_spawned_workers_get_the_company_s_rules(examples):
    """A second thread makes the pool spawn, as it always does on Windows."""
    arguments = {"source": examples / "revisions" / "rev-b.csv", "knowledge": examples / "company"}
    waiting = threading.Timer(60, print)
    waiting.start()
    try:
        assert screen(**arguments, jobs=2) == screen(**arguments)
    finally:
        waiting.cancel()


def test_without_pango_the_reports_are_html_and_the_cure_is_given(write, command, tmp_path):
    write("broken/weasyprint.py", "print('advice of its own')\nraise OSError('cannot load library libpango')")
    done = command(
        "select",
        write("a.csv", ONE),
        "--json",
        "--out",
        tmp_path / "out",
        env=os.environ | {"PYTHONPATH": str(tmp_path / "broken")},
    )
    assert json.loads(done.stdout)["services"][0]["status"] == "ok"
    assert all(system in done.stderr for system in ("Linux", "macOS", "Windows"))
    assert sorted(tree(tmp_path / "out")) == [
        "datasheets.xlsx",
        "record.json",
        "reports/P-1.html",
        "results.xlsx",
        "summary.html",
    ]


def test_help_loads_nothing_heavy():
    code = "import sys, selector.commands\n"
    code += "print([m for m in ('pint', 'pandas', 'experta', 'weasyprint', 'numpy') if m in sys.modules])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "[]"
