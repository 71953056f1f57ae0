import pytest

from selector.reading.names import understand
from selector.units.parsing import find_unit

HEADINGS = {
    ("flow", "m3/h"): (
        "Flow (m³/h)|FLOW RATE, M3/HR|Rated capacity [m3/h]|Capacity m3/h|Q (m3/h)|flow_m3h|flow_m3_h|"
        "Flow / m³/h|Flow in m3/h|Design Flow\n(m3/h)|Capacity (rated) (m3/h)|Vol. flow {m3/h}|"
        "Flowrate - m3/hr|Flow per pump [m3/h]|Débit (m3/h)|RatedFlow (m3/h)"
    ),
    ("flow", "gpm"): ("Flow (US gpm)|CAPACITY USGPM|flow_gpm|Rated Cap. (GPM) (Note 1)|GPM"),
    ("head", "m"): (
        "TDH (m)|Diff. Head, mlc|Total head [m]|Differential Head (m of liquid)|H [m]|head_m|"
        "Rated head (m LC)|ΔH (m)|Diff. pressure (m)"
    ),
    ("differential_pressure", "bar"): (
        "ΔP (bar)|Diff. Press. bar|dP [bar]|Delta P (bar)|Pressure rise, bar|Head (bar)|Press. diff. (bar)"
    ),
    ("suction_pressure", "kg/cm2g"): (
        "Suct. Press. (kg/cm2g)|Suction pressure [kg/cm²(g)]|Inlet pressure, kg/cm2 g|Suction (kg/cm2g)|"
        "Suction Pressure (kg/cm2) (g)"
    ),
    ("discharge_pressure", "psia"): (
        "Disch. Pr. (psia)|Discharge pressure PSIA|Outlet press. [psi abs]|Discharge pressure, abs (psi)"
    ),
    ("specific_gravity", None): (
        "SG|S.G.|Sp. Gr.|Sp.Gr. @ PT|Specific Gravity [-]|Rel. density|Liquid SG|SG at pumping temp.|"
        "Density (SG)|Specific gravity (water=1)"
    ),
    ("density", "kg/m3"): (
        "Density (kg/m³)|Dens. kg/m3|ρ [kg/m3]|Fluid density @ PT (kg/m3)|SG (kg/m3)|Operating density, kg/m3"
    ),
    ("viscosity", "cP"): (
        "Visc. (cP)|Viscosity @ P.T. (cP)|Dynamic viscosity [mPa·s]|viscosity_cp|Viscosity (mPa s)|µ (cP)"
    ),
    ("temperature", "degC"): (
        "Temp (°C)|Pumping Temp. deg C|Op. Temp. [C]|T (°C)|temperature_c|Operating temperature, ºC|Temp.°C"
    ),
    ("npsha", "m"): (
        "NPSHa (m)|NPSH avail. (m)|NPSH(A) [m]|NPSH Available, m|Available NPSH (mlc)|npsha_m|Min. NPSHA (m)"
    ),
    ("vapor_pressure", "bara"): ("Vap. Press. (bara)|Vapour pressure @ PT [bar(a)]|TVP, bara"),
    ("solids", "wt%"): (
        "Solids (wt%)|Solids content, % w/w|solids_wt_pct|Solids (% by weight)|% solids (wt)|Wt% solids"
    ),
    ("shear_sensitive", None): ("Shear sensitive?|Shear-sensitive (Y/N)|Avoid emulsification"),
    ("tag", None): ("Tag No.|TAG #|Item|Equipment Number|Pump tag|Equip. No|Pump ID"),
}
NOT_INPUTS = (
    "Design temperature (°C)|Design pressure (barg)|Min."
    " flow (m3/h)|Flow (min) (m3/h)|NPSHr (m)|NPSH required (m)|Shut-off head (m)|"
    "Motor power (kW)|Seal flush flow (L/min)|Ambient temperature"
    " (C)|bought_type|Qty|Head (shut-off) (m)|Flow (min)|Temperature (design) [C]|Head office|Speed (rpm)"
)


@pytest.mark.parametrize(
    ("heading", "field", "unit"), [(h, *key) for key, all_of in HEADINGS.items() for h in all_of.split("|")]
)
def test_the_names_that_engineers_use(heading, field, unit):
    meaning = understand(heading)
    assert (meaning.field, meaning.unit and find_unit(meaning.unit)) == (field, unit and find_unit(unit))


@pytest.mark.parametrize("heading", NOT_INPUTS.split("|"))
def test_near_names_are_not_taken_for_inputs(heading):
    assert understand(heading) is None
