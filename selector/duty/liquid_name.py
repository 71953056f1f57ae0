"""Hold the fluid's name against what is stated of it. A name only ever gives a warning, never a fact."""

import re

from selector.duty.ledger import Ledger

# Words in the name; the inputs of which any one settles the doubt; what such a liquid is like. All judgement.
_DOUBTS = [
    (re.compile(rf"\b({names})\b"), inputs, nature)
    for names, inputs, nature in (
        ("sewage|sludge|manure|pulp|paper stock", ("fibrous", "solids", "non_newtonian"), "rags or solids"),
        ("slurry|tailings|mud|underflow|paste|grout|milk of lime", ("solids", "abrasive", "fibrous"), "solids"),
        (
            "bitumen|asphalt|tar|molasses|syrup|honey|resin|grease|glycerine?|glycerol|hfo|"
            "(heavy|heavy fuel|lube|lubricating|hydraulic|gear) oil|heavy crude",
            ("viscosity", "viscosity_points"),
            "a high viscosity",
        ),
        (
            "lpg|lng|ngl|ethane|propane|propylene(?! glycol)|butane|naphtha|gasoline|petrol|methanol|benzene|toluene",
            ("flammable", "hazardous", "standard"),
            "a fire hazard",
        ),
    )
]


def check_liquid_name(ledger: Ledger) -> None:
    if not (name := ledger.service.fluid):
        return
    for pattern, inputs, nature in _DOUBTS:
        if pattern.search(name.lower()) and ledger.service.stated().keys().isdisjoint(inputs):
            ledger.warn(
                "The fluid's name suggests {nature}, but the ranking goes by stated facts alone; give {inputs}.",
                nature=nature,
                inputs=" or ".join(inputs[:2]),
            )
