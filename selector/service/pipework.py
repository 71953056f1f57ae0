"""The nested blocks of a service: pipe runs, viscosity points and a load profile."""

import re
import unicodedata
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, field_validator, model_validator

from selector.errors import InvalidService, Problem, suggestion
from selector.service.fields import Flow, FreeText, Number, Quantity, Size, Temperature, Viscosity, identifier
from selector.units.parsing import Measure

# A name of Hooper's two-K method in fluids, or a fixed resistance coefficient.
FITTINGS: dict[str, str | float] = {
    "elbow_90": "Elbow, 90°, Long-radius (R/D = 1.5), All types",
    "elbow_45": "Elbow, 45°, Long-radius (R/D 1.5), All types",
    "tee_through": "Tee, Through, Flanged or welded",
    "tee_branch": "Elbow, Elbow, Standard, Flanged/welded",
    "gate_valve": "Valve, Gate, Full line size, Beta = 1",
    "ball_valve": "Valve, Ball, Reduced trim, Beta = 0.9",
    "globe_valve": "Valve, Globe, Standard",
    "butterfly_valve": "Valve, Butterfly,",
    "check_valve": "Valve, Check, Swing",
    "entrance": 0.5,
    "exit": 1.0,
}
_SMALL_NOMINAL_SIZES = {
    6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5,
}  # fmt: skip
_INCHES = r"(?:(?P<whole>\d{1,3}(?:\.\d{1,4})?)|(?:(?P<before>\d{1,2})[ -]+)?(?P<top>\d)[/⁄](?P<bottom>[248]))"
_BORE_OVER_SIZE = (0.45, 2.6)  # of any real pipe, from a double extra strong one to a thin-walled 1/8 in


class Block(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def _require(self, *names: str) -> None:
        if missing := [Problem(name, "it is missing; add it") for name in names if getattr(self, name) is None]:
            raise InvalidService(*missing)


class PipeRun(Block):
    """A length of one size of pipe, with its fittings."""

    length: Annotated[Measure | None, Quantity(("length",), 0, 1e7, "a length is zero or more")] = None
    size: FreeText = Field(None, description="Nominal size: '4 in' or 'DN100'")
    schedule: FreeText = Field(None, description="40 unless given")
    inside_diameter: Size = None
    roughness: Annotated[Measure | None, Quantity(("length",), 0, 0.02, "roughness is 0 to 20 mm")] = None
    fittings: dict[str, Annotated[int, Field(ge=0, le=10000)]] = {}
    k: Annotated[float | None, Number(0, 1e6)] = Field(None, description="Further resistance, in velocity heads")
    friction_factor: Annotated[float | None, Number(1e-4, 100)] = Field(None, description="Darcy; overrides")

    @field_validator("fittings")
    @classmethod
    def _known_fittings(cls, fittings: dict[str, int]) -> dict[str, int]:
        named = {identifier(name): count for name, count in fittings.items()}
        for name in sorted(named.keys() - FITTINGS.keys()):
            raise ValueError(f"the fitting '{name}' is not known; {suggestion(name, FITTINGS)}")
        return named

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._require("length")
        if (self.size is None) == (self.inside_diameter is None):
            raise ValueError("give either size (such as '4 in' or 'DN100') or inside_diameter")
        if not 0.001 <= self.bore < 20:
            raise ValueError("the inside diameter is under 1 mm; check its unit")
        return self

    @property
    def bore(self) -> float:
        """The inside diameter in m."""
        if self.inside_diameter:
            return self.inside_diameter.value
        from fluids.piping import nearest_pipe, schedule_lookup

        schedule = re.sub(r"^SCH\w*\.?\s+|^SCH", "", (self.schedule or "40").upper())
        try:
            inches = _nominal_inches(self.size or "")
            # A metric schedule lists its pipes by DN, where the others have inches.
            sizes = schedule_lookup.get(schedule, [[]])[0]
            by_dn = bool(sizes) and max(sizes) >= 100 and min(sizes) >= 6
            size = next((dn for dn in sizes if _inches_of(dn) == inches), -1) if by_dn else inches
            bore = float(nearest_pipe(NPS=size, schedule=schedule)[1])
            if not _BORE_OVER_SIZE[0] <= bore / (inches * 0.0254) <= _BORE_OVER_SIZE[1]:
                raise ValueError(size)
            return bore
        except ValueError:
            raise ValueError(
                f"there is no pipe of size '{self.size}' in schedule {schedule}; write the size as '4 in' or 'DN100',"
                " try schedule STD, or give inside_diameter"
            ) from None


def _inches_of(millimetres: float) -> float:
    return _SMALL_NOMINAL_SIZES.get(round(millimetres), millimetres / 25)


def _nominal_inches(size: str) -> float:
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[¼½¾⅛⅜])", " ", size)).lower()
    if match := re.fullmatch(r"dn\s*(\d{1,5})|(\d{1,5})\s*mm", text):
        inches = _inches_of(int(match[1] or match[2]))
    elif match := re.fullmatch(rf"nps\s*{_INCHES}", text) or re.fullmatch(rf"{_INCHES}\s*(?:in\.?|inch|\")", text):
        whole = float(match["whole"] or match["before"] or 0)
        inches = whole + (int(match["top"]) / int(match["bottom"]) if match["top"] else 0)
    else:
        inches = 0
    if not inches:
        raise ValueError(size)
    return inches


class ViscosityPoint(Block):
    """A measured viscosity."""

    temperature: Temperature = None
    viscosity: Viscosity = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._require("temperature", "viscosity")
        return self


class Load(Block):
    """The time a year that a pump spends at one flow."""

    flow: Flow = None
    hours: Annotated[float | None, Number(0, 8784)] = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._require("flow", "hours")
        return self


def pairs_from_text(value: Any) -> Any:
    """Let a spreadsheet cell hold a block: 'reliability=critical; installed_cost=important'."""
    if isinstance(value, str):
        pairs = [re.split("[=:]", part, maxsplit=1) for part in re.split("[;,]", value) if part.strip()]
        if any(len(pair) != 2 for pair in pairs):
            raise ValueError("write it as 'name=value; name=value'")
        value = {name: setting.strip() for name, setting in pairs}
    return {identifier(str(name)): setting for name, setting in value.items()} if isinstance(value, dict) else value
