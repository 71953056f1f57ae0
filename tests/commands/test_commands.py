import os

import openpyxl
import pytest

from selector import screen
from selector.errors import PumpSelectorError
from selector.screening.entries import positions_of


def test_one_service_fits_one_screen_and_the_trace_is_on_request(command, examples, monkeypatch):
    monkeypatch.setenv("COLUMNS", "110")
    short, long = (
        command("select", examples / "feed-pump.yaml", "--units", "us", *more, env=os.environ).stdout
        for more in ((), ["--trace"])
    )
    assert len(short.splitlines()) <= 24
    assert all(part in short for part in ("500 gpm at 350 ft", "Recommended  End-suction", "Why", "Runners-up"))
    assert all(part in long for part in ("35. ", "-> non_lubricating", "Not evaluated", "Hydraulic power"))


@pytest.mark.parametrize(
    ("rows", "status"),
    [("P-1,50,40", 0), ("P-1,50,40\nP-2,-5,40", 1), ("P-2,-5,40", 2), ("", 2), ("P-1,900000,90000", 0)],
)
def test_exit_status(command, write, rows, status):
    done = command("select", write("a.csv", f"tag,flow [m3/h],head [m]\n{rows}"), status=status)
    assert ("Error: a.csv" in done.stderr) == bool(status)


def test_users_text_cannot_steer_the_terminal(command, write):
    path = write(
        "a.json", '{"tag": "P\\u001b]0;x\\u0007", "service": "[bold]\\u001b[31mred", "flow": "5 gpm", "head": "9 m"}'
    )
    said = command("select", path).stdout
    assert "[bold]" in said
    assert "\x1b" not in said


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_template_reads_back_once_it_is_filled_in(command, tmp_path, units):
    path = tmp_path / "list.xlsx"
    command("template", path, "--units", units)
    assert "exists" in command("template", path, status=2).stderr
    book = openpyxl.load_workbook(path)
    sheet = book["Pumps"]
    assert sum(rule.type == "list" for rule in sheet.data_validations.dataValidation) > 10
    sheet["A2"], sheet["E2"], sheet["F2"], sheet["U2"] = "P-1", 100, 100, "yes"
    book.save(path)
    duty = screen(path)[0].duty
    assert (duty.head_m, duty.conditions) == (100 if units == "si" else 30.48, {"abrasive": True})


def test_mistaken_names_get_the_nearest_one(command, examples):
    listed = examples / "pump-list.csv"
    assert "choose one with --tag" in command("why", listed, status=2).stderr
    assert "did you mean 'plunger'" in command("why", listed, "--tag", "P-203", "--type", "plungr", status=2).stderr
    assert "did you mean 'duty.hot'" in command("knowledge", "show", "duty.hott", status=2).stderr


@pytest.mark.parametrize(
    ("tag", "place"), [("P-1", 0), ("p-2", 1), ("P-3", 3), ("p-3 a/b", 2), ("P-4", None), ("P-5", None), ("P", None)]
)
def test_a_tag_is_found_without_its_letters_if_that_leaves_no_doubt(tag, place):
    tags = ["P-1 A/B", "P-2A-C", "P-3 A/B", "P-3", "P-4 A/B", "P-4 C/D", "P-5A", "P-10 A/B"]
    if place is None:
        with pytest.raises(PumpSelectorError, match="has no service tagged"):
            positions_of(tag, tags, "list.csv")
    else:
        assert positions_of(tag, tags, "list.csv") == [place]
