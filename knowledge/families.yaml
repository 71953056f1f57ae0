# What types share. A type's own limit on a quantity replaces its family's.
abilities:
  api_build: Is commonly built to API 610
  overhung: Has one impeller on the end of its shaft
  submerged: Can stand in the liquid, so needs no priming in a pit
  needs_pit: Only works standing in a pit, tank or well
  fits_well: Fits down a bore or caisson
  primes_itself: Clears the air from its suction line
  runs_dry: Survives running dry
  takes_abrasives: Is built to take abrasive solids
  passes_rags: Passes rags and stringy solids
  narrow_passages: Has passages or valves that fibres block
  no_shaft_seal: Has no seal or packing through which liquid can leak
  packed: Seals with packing, which weeps
  pulsates: Delivers in pulses
  gentle: Moves the liquid with little shear
  rubs: Has close-running parts that the liquid must lubricate
  slips: Has fixed clearances through which thin liquids slip back
  makes_vacuum: Can draw gas and vapour
  hygienic_build: Is offered in a build that is cleaned in place
  jacketed_build: Is offered with a heating jacket

families:
  centrifugal:
    name: Centrifugal
    limits:
      viscosity:
        typical: {max: $viscous, source: "stewart: Table 2.1"}
        extended: {max: 1100 cSt, source: "stewart: 2.3.5"}
      solids:
        typical: {max: 2 vol%, source: "judgement: closed impellers and wear rings"}
        extended: {max: 10 vol%, source: "judgement: flushed, hardened wear parts"}
      gas:
        typical: {max: $centrifugal_gas, source: "stewart: 2.3.2.1 (c)"}
        extended: {max: 30 vol%, source: "judgement: open impellers and gas handlers"}
      suction_lift:
        typical: {max: $centrifugal_lift, source: "stewart: 2.2.1.5"}
    # The NPSH margin is the low end of the Hydraulic Institute's, as Stewart gives it in 2.2.2.15.
    design: {method: centrifugal, npsh_margin: 1 m, npshr: 0.9 m, cost: overhung}
    builds:
      cryogenic: {optional_inducer: 35000 us, npsh_margin: 0.3 m}

  reciprocating:
    name: Reciprocating
    limits:
      viscosity:
        typical: {max: $reciprocating_viscosity, source: "stewart: 2.3.4"}
        extended: {max: unlimited, source: "stewart: 2.3.5"}
      gas:
        typical: {max: 5 vol%, source: "judgement: gas in the cylinder spoils the filling"}
        extended: {max: 20 vol%, source: "judgement: low-clearance liquid ends"}
      suction_lift: &displacement_lift
        typical: {max: 22 ft, source: "stewart: 2.2.1.5"}
    # The upkeep is judgement, after Neerken's Table III, where a centrifugal at 62% is preferred to a plunger pump.
    design: {method: reciprocating, npsh_margin: 2 m, npshr: 3 m, band: 0.08, cost: plunger, upkeep: 1.7}

  rotary:
    name: Rotary
    limits:
      viscosity:
        typical: {max: 1320000 cSt, source: "stewart: 2.2.1.10"}
        extended: {max: unlimited, source: "neerken: viscous liquids, where they are the only usable types"}
      gas:
        typical: {max: 10 vol%, source: "judgement: the liquid must still seal and cool the rotors"}
        extended: {max: 40 vol%, source: "judgement: at reduced speed and pressure"}
      suction_lift: *displacement_lift
    design: {method: rotary, npsh_margin: 0.6 m, npshr: 2 m, efficiency: 0.9, band: 0.2, cost: gear, upkeep: 1.3}

  other:
    name: Other
    design: {method: plain, band: 0.3}
