"""Any curve file gives a result or a clear error."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.curves.checking import check_curve
from selector.curves.loading import load_pumps
from selector.curves.matching import Arrangement
from selector.curves.running_cost import Drive
from selector.errors import PumpSelectorError
from selector.service.model import validate_service

SERVICE = validate_service({"flow": "30 m3/h", "head": "40 m", "static_head": "20 m", "npsha": "5 m"})
SAMPLES = {
    "table.csv": "Hz,diameter [mm],flow,head,eff,npshr\n50,140,0,50,0,1\n50,140,25,46,70,2\n50,140,45,36,65,4\n"
    "50,120,0,37,0,1\n50,120,25,33,66,2\n50,120,40,25,60,4",
    "power.csv": "flow,head,power [kW],stages\n0,50,3,2\n25,46,5,2\n45,36,7,2",
    "pairs.csv": "all_npsh,,140_1_head,,120_1_head,\nX,Y,X,Y,X,Y\n5,1,5,50,5,37\n25,2,25,46,25,33\n45,4,45,36,40,25",
    "lists.yaml": "speed: 2900\ncurves:\n- flow: [ 0 , 25 , 45 ]\n  head: [ 50 , 46 , 36 ]\n  diameter: 140",
    "net.inp": "[PUMPS]\nP a b HEAD C SPEED 0.9\n[CURVES]\nC 0 70\nC 50 55\nC 90 25\nE 20 60\nE 60 80\n[STATUS]\nP 1\n"
    "[ENERGY]\nGlobal Effic 70\nPump P Effic E\n[OPTIONS]\nUnits CMH",
}
WORDS = ["", "0", "1", "-1", "25", "1e-20", "1e-8", "1e8", "1e999", "nan", "#REF!", '"', "\n", "75 %", "[", "HEAD", "~"]
CELLS = st.sampled_from(WORDS) | st.floats(0, 200).map(str) | st.text(st.characters(codec="utf-8"), max_size=4)


@pytest.mark.parametrize("name", SAMPLES)
@given(changes=st.lists(st.tuples(st.integers(0, 60), CELLS), min_size=1, max_size=3))
def test_a_result_or_a_clear_error(tmp_path, base, name, changes):
    mark = "," if name.endswith(".csv") else " "
    rows = [line.split(mark) for line in SAMPLES[name].split("\n")]
    places = [(row, index) for row in rows for index in range(len(row))]
    for place, cell in changes:
        row, index = places[place % len(places)]
        row[index] = cell
    (tmp_path / name).write_text("\n".join(map(mark.join, rows)), encoding="utf-8")
    with suppress(PumpSelectorError):
        for pump in load_pumps(tmp_path / name, {"flow": "m3/h", "head": "m", "option head": "m"}):
            check_curve(SERVICE, pump, base, Arrangement(), Drive())
