"""The formulas, one topic a module, as pure functions on SI floats.

Flows are m3/s, heads and lengths m, pressures Pa, densities kg/m3, viscosities m2/s, temperatures K,
powers W and shares 0 to 1. Shaft speeds alone are rpm. Each function returns a float that also
carries its `formula`, `inputs`, `source`, `validity` and `in_range`.
"""
