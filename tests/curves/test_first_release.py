"""What a program written against release 1.0.0 reads from makers' files."""

import io
import zipfile

import pytest
import xlsxwriter

from selector.curves.formats import epanet_points
from selector.reading.xlsx import Survey, survey

NETWORK = """
[PUMPS]
P1 a b HEAD C1
[CURVES]
C1 10 50
C1 20 40
E1 10 60
[ENERGY]
PUMP P1 EFFIC E1
[OPTIONS]
UNITS LPS
"""


def test_an_epanet_file_gives_its_points_under_the_id_of_the_curve():
    points = list(epanet_points(NETWORK, "net.inp", {}))
    assert {point.text("name") for point in points} == {"C1"}
    assert [point.number("flow") for point in points] == pytest.approx([0.01, 0.02, 0.01])
    assert [point.number("head") for point in points] == [50, 40, None]
    assert points[-1].number("efficiency") == pytest.approx(0.6)


def test_a_survey_gives_the_reach_of_a_sheet_and_its_percentages():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet("Curve")
        sheet.write("A1", "efficiency")
        sheet.write("B3", 0.6, book.add_format({"num_format": "0%"}))
    assert survey(zipfile.ZipFile(content)) == {"Curve": Survey(3, 2, [(2, 1)])}
