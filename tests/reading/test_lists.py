import csv
import io
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt

from selector import PumpSelectorError, screen
from selector.reading import limits

HEAD = "tag,flow [m3/h],head [m]\n"


def essentials(decisions):
    numbers = [
        n
        for d in decisions
        for n in (
            d.duty.flow_m3h,
            d.duty.head_m,
            d.duty.density_kgm3,
            d.duty.viscosity_cst,
            d.duty.temperature_c + 273,
            d.duty.npsha_m,
        )
    ]
    return [(d.tag, d.service, d.recommended.type) for d in decisions], numbers


@pytest.fixture(scope="module")
def rows(data):
    return list(csv.reader((data / "lists" / "clean.csv").read_text("utf-8").splitlines()))


@pytest.fixture(scope="module")
def same_as_clean(data):
    names, numbers = essentials(screen(data / "lists" / "clean.csv"))

    def check(source, **options):
        assert essentials(screen(source, **options)) == (names, pytest.approx(numbers, rel=0.005))

    return check


def text_of(rows, delimiter=","):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    return stream.getvalue()


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize("name", ["european.csv", "us-units-row.csv", "two-tier-header.xlsx"])
def test_one_list_as_people_save_it(name, data, same_as_clean):
    same_as_clean(data / "lists" / name)


@pytest.mark.parametrize(
    ("encoding", "delimiter"),
    [("utf-16", "\t"), ("utf-16-le", ","), ("utf-16-be", ";"), ("utf-8-sig", "|"), ("cp1252", ";")],
)
def test_encodings_and_delimiters(encoding, delimiter, rows, write, same_as_clean):
    same_as_clean(write("list.txt", text_of(rows, delimiter), encoding))


def test_xls_ods_and_dataframes(rows, data, tmp_path, same_as_clean):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Pumps")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            sheet.write(r + 2, c + 1, cell)
    book.save(str(tmp_path / "list.xls"))
    frame = pd.read_csv(data / "lists" / "clean.csv")
    frame.to_excel(tmp_path / "list.ods", index=False, engine="odf")
    for source in (tmp_path / "list.xls", tmp_path / "list.ods", frame, frame.set_index("tag"), frame.convert_dtypes()):
        same_as_clean(source)


@pytest.mark.parametrize("units_at", [None, 1, 7])
def test_a_datasheet_with_one_service_to_a_column(units_at, rows, write, same_as_clean):
    turned = [list(line) for line in zip(*rows, strict=True)]
    for number, line in enumerate(turned if units_at else ()):
        line[0], _, unit = line[0].partition(" [")
        line.insert(units_at, unit.rstrip("]") if number else "Unit")
    same_as_clean(
        write("sheet.csv", text_of([["PUMP DATA SHEET"], [], *turned[:2], ["OPERATING CONDITIONS"], *turned[2:]]))
    )


def test_a_datasheet_of_one_service(write):
    sheet = "Pump data sheet\nItem No.,P-7\nRated flow,220 gpm\nDiff. head,131 ft\nSp. gr.,0.9\n"
    assert [(d.tag, round(d.duty.flow_m3h), d.duty.density_kgm3) for d in screen(write("a.csv", sheet))] == [
        ("P-7", 50, 900)
    ]


def test_titles_sections_repeated_headings_totals_and_notes(rows, write, same_as_clean):
    noisy = [
        ["Project:", "North plant", "", "Rev:", "2"],
        [],
        *rows[:3],
        [],
        ["Unit 200"],
        rows[0],
        *rows[3:],
        ["Total", "", "1731.9"],
        ["Notes:"],
        ["1. Flows are rated", "see sheet 2"],
    ]
    same_as_clean(write("list.csv", text_of(noisy)))


def test_a_second_table_brings_its_own_units(write):
    decisions = screen(write("a.csv", HEAD + "P-1,50,40\n\ntag,flow [gpm],head [ft]\nP-2,220,131\n"))
    assert [round(d.duty.flow_m3h) for d in decisions] == [50, 50]


def test_each_row_of_problems_gets_what_its_remark_says(data):
    found = screen(data / "lists" / "problems.csv")
    assert [d.status for d in found] == ["ok"] * 3 + ["invalid"] * 4 + ["ok"] * 3
    assert {"viscosity", "specific_gravity"} <= {text.split()[0] for text in found[1].assumptions}
    assert any("npsha" in entry.needs for entry in found[1].not_evaluated)
    assert (found[2].duty.flow_m3h, found[2].duty.head_m) == pytest.approx((50, 40), rel=0.005)
    for decision, said in zip(
        found[3:7], ("row 5, flow: it is missing", "row 6, flow", "in kg/m3", "not of flow"), strict=True
    ):
        assert decision.errors[0].startswith("problems.csv, row ")
        assert said in decision.errors[0]
    assert "boils" in found[7].warnings[0]
    assert "repeated" in found[8].warnings[0]
    assert (found[9].tag, found[9].service) == ("../P/9", "=1+1 <b>bold</b> {{ 7*7 }}")


@pytest.mark.parametrize(
    ("text", "said", "options", "flow"),
    [
        (HEAD + 'P-1,"1,200",40', "--decimal", {"decimal": "point"}, 1200),
        ("tag;flow [m3/h];head [m]\nP-1;1.200;40", "could be 1200 or 1.2", {"decimal": "comma"}, 1200),
        ("tag,Flow,head [m]\nP-1,50,40", '--column "Flow=flow [m3/h]"', {"columns": ["Flow=flow [m3/h]"]}, 50),
        (
            "tag,Flow [m3/h],Capacity [m3/h],head [m]\nP-1,50,80,40",
            '--column "column 3=ignore"',
            {"columns": ["column 3=ignore"]},
            50,
        ),
        (HEAD + "P-1,50-60,40", "range", None, None),
        (HEAD + "P-1,1,200,40", "4 cells under 3 headings", None, None),
        ("tag,flow [Nm3/h],head [m]\nP-1,50,40", "standard conditions", {"columns": ["flow=flow [m3/h]"]}, 50),
        ("tag,flow [m3/h],head [m],solids [%]\nP-1,50,40,20", "vol% or wt%", {"columns": ["solids=solids [wt%]"]}, 50),
        (HEAD + "P-1", "flow: it is missing", None, None),
    ],
)
def test_what_is_ambiguous_names_its_cause_and_the_option_settles_it(write, text, said, options, flow):
    path = write("a.csv", text)
    assert said in screen(path)[0].errors[0]
    assert options is None or screen(path, **options)[0].duty.flow_m3h == flow


def test_other_numbers_settle_a_separator(write):
    assert screen(write("a.csv", HEAD + 'P-1,"1,200",40.5'))[0].duty.flow_m3h == 1200
    assert screen(write("b.csv", "tag;flow [m3/h];head [m]\nP-1;1.200;40,5"))[0].duty.flow_m3h == 1200


def test_a_column_that_nothing_names_can_be_named(write):
    path = write("a.csv", "Nr,Q,Z\nP-1,50,40\n")
    with pytest.raises(PumpSelectorError, match=r'--column "Q=flow \[m3/h\]"'):
        screen(path)
    assert screen(path, columns=["Q=flow [m3/h]", "Z=head [m]"])[0].duty.head_m == 40
    with pytest.raises(PumpSelectorError, match="names no column"):
        screen(path, columns=["Q=flow [m3/h]", "Y=head [m]"])


@pytest.mark.parametrize(
    ("headings", "cells", "said"),
    [
        ("viscosty [cP]", "900", "If it is viscosity"),
        ("NPSH [m]", "2", "If it is npsha"),
        ("Viscosity @ 40°C [cSt]", "90", "given at 40 degC"),
        ("Rated head [m],Normal viscosity [cP],Viscosity [cP]", "40,5,TBD", "taken from 'Normal viscosity [cP]'"),
    ],
)
def test_a_doubtful_column_is_a_warning_on_the_service(write, headings, cells, said):
    assert said in screen(write("a.csv", f"{HEAD.strip()},{headings}\nP-1,50,40,{cells}"))[0].warnings[0]


def test_a_design_group_is_not_the_duty(write):
    text = "Tag,Operating,,,Design,\n,Flow,Head,Temperature,Pressure,Temperature\n"
    text += ",m3/h,m,°C,barg,°C\nP-1,50,40,60,20,250\n"
    assert screen(write("a.csv", text))[0].duty.temperature_c == 60


def test_rows_that_share_a_tag_and_differ_in_case_are_one_service(write):
    text = "tag,case,flow [m3/h],head [m],viscosity [cP]\nP-1,rated,50,40,20\nP-2,,9,30,1\nP-1,cold start,,,3000\n"
    first, second = screen(write("a.csv", text))
    assert ([duty.case for duty in (first.duty, *first.other_cases)], first.recommended.family) == (
        ["rated", "cold start"],
        "rotary",
    )
    assert (second.tag, "gives no flow, head" in first.warnings[0]) == ("P-2", True)


def test_several_sheets_need_a_choice(tmp_path, rows, same_as_clean):
    path = workbook(tmp_path / "a.xlsx", Cover=[["Pump list"]], Old=[["flow [gpm]", "head [ft]"], [5, 5]], New=rows)
    with pytest.raises(PumpSelectorError, match=r"'Old', 'New'.*--sheet"):
        screen(path)
    same_as_clean(path, sheet="new")


def test_percent_formats_and_merged_cells_of_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["tag", "flow [m3/h]", "head [m]", "solids [vol%]", "SG"],
        ["P-1", 50, 40, 0.25, 1.4],
        ["P-2", 50, 40, 0.25],
    ):
        book.active.append(row)
    book.active["D2"].number_format = "0%"
    book.active.merge_cells("E2:E3")
    book.save(tmp_path / "a.xlsx")
    assert [(d.duty.solids_vol_pct, d.duty.density_kgm3) for d in screen(tmp_path / "a.xlsx")] == [
        (25, 1400),
        (0.25, 1400),
    ]


def test_another_code_page_is_never_read_in_silence(write):
    path = write("a.csv", "tag,service,flow [m3/h],head [m]\nP-1,Насос охлаждающей воды,50,40\n", "cp1251")
    assert (screen(path)[0].service, "--encoding" in screen(path)[0].warnings[0]) == ("Насос охлаждающей воды", True)
    assert screen(path, encoding="cp1251")[0].warnings == ()


def test_yaml_keeps_text_as_text_and_one_bad_service_stops_no_other(write):
    text = "defaults: {head: 40 m}\nservices:\n- {tag: 010, flow: 5 m3/h}\n- {tag: NO, flow: 5}\n"
    text += "- oops\n- {flow: 9 m3/h, differential_pressure: 1 bar}\n"
    assert [(d.tag, d.status) for d in screen(write("a.yaml", text))] == [
        ("010", "ok"),
        ("NO", "invalid"),
        ("service-3", "invalid"),
        ("service-4", "ok"),
    ]


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.yaml", ALIASES, "aliases expanded"),
        ("a.yaml", "a: " + "[" * 40 + "]" * 40, "nested deeper"),
        ("a.json", "[" * 5000 + "]" * 5000, "nested deeper"),
        ("a.yaml", "flow: 5 gpm\nflow: 6 gpm", "line 2: 'flow' is given twice"),
        ("a.json", '{"flow": "5 gpm", "flow": "6 gpm"}', "given twice"),
        ("a.json", '{"tag": "\\ud800"}', "half of a Unicode character"),
        ("a.yaml", "format: 2\nflow: 5 gpm", "upgrade"),
        ("a.csv", HEAD + "P,1,1\n" * limits.ROWS, "100,000 rows"),
        ("a.csv", HEAD + 'P-1,"50,40\nP-2,50,40\nP-3,50,40\n', "quote"),
        ("a.csv", "", "empty"),
        ("a.xlsx", b"PK\x03\x04 broken", "cannot be opened"),
        ("a.pdf", "%PDF", "this kind of file"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_files_that_are_refused(write, name, content, said):
    with pytest.raises(PumpSelectorError, match=said):
        screen(write(name, content))


def test_size_limits(tmp_path, write, monkeypatch):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    book.save(tmp_path / "far.xlsx")
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/big.xml", bytes(2_000_000))
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    with write("big.csv", "").open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    for name, said in (
        ("far.xlsx", "rows"),
        ("packed.xlsx", "unpacks"),
        ("big.csv", "50 MB"),
        ("absent.csv", "does not exist"),
    ):
        with pytest.raises(PumpSelectorError, match=said):
            screen(tmp_path / name)


def test_a_word_in_place_of_a_figure_is_unknown_and_said(write):
    text = "flow [m3/h],head [m],temp [degC],NPSHa [m]\n50,40,Amb.,flooded\n50,40,hot,5\n"
    vague, unreadable = screen(write("list.csv", text))
    assert (vague.duty.origins["temperature"], vague.duty.npsha_m) == ("assumed", None)
    assert ["'Amb.'" in vague.warnings[0], "'flooded'" in vague.warnings[1]] == [True, True]
    assert unreadable.status == "invalid"


@pytest.mark.parametrize("heading", ["API gravity", "°API", "Gravity (°API)", "Deg. API", "Density [API]"])
def test_api_gravity_is_not_taken_for_a_specific_gravity(write, heading):
    # 10 degrees API is as dense as water at 60 F, by definition; 20 is a specific gravity of 0.9340 in the tables.
    decisions = screen(write("list.csv", f"flow [m3/h],head [m],{heading}\n50,40,10\n50,40,20\n"))
    assert [d.duty.density_kgm3 for d in decisions] == pytest.approx([999.0, 0.9340 * 999.0], abs=0.1)
