types:
  - id: regenerative_turbine
    family: other
    name: Regenerative turbine (vortex, disc friction)
    description: A toothed wheel gives a small flow of clean liquid a high head, and tolerates vapour.
    preference: 4
    abilities: [narrow_passages]
    ratings: {low_viscosity_stock: good, entrained_gas: good, abrasives: poor, emulsification: poor, energy_efficiency: poor, viscous_stock: poor, self_priming: poor}
    limits:
      flow:
        typical: {max: 50 gpm, source: &turbine "vendor: regenerative turbine pumps"}
        extended: {max: 45 m3/h, source: &catalogue "judgement: the reach of usual catalogues"}
      head:
        typical: {min: 10 m, max: 370 m, source: *catalogue}
      viscosity:
        typical: {max: 100 cSt, source: *catalogue}
      temperature:
        typical: {min: -46 degC, max: 150 degC, source: *catalogue}
        extended: {min: -100 degC, max: 300 degC, source: "judgement: special materials and cooling"}
      solids:
        typical: {max: 0.1 vol%, source: "judgement: fine side clearances"}
      gas:
        typical: {max: 20 vol%, source: *turbine}
      suction_lift:
        typical: {max: $centrifugal_lift, source: "judgement: as for a centrifugal"}
    design: {efficiency: 0.3, npshr: 1 m, cost: overhung, cost_factor: 0.6}

  - id: jet
    family: other
    name: Jet pump (eductor)
    description: A nozzle and a throat with no moving part, driven by another stream that mixes in.
    preference: -5
    abilities: [primes_itself, runs_dry, no_shaft_seal, takes_abrasives, fits_well, makes_vacuum]
    ratings: {self_priming: good, reliability: good, maintenance_cost: good, energy_efficiency: poor, emulsification: poor, viscous_stock: poor}
    limits:
      flow:
        typical: {max: 500 m3/h, source: *catalogue}
      head:
        typical: {max: 30 m, source: *catalogue}
      viscosity:
        typical: {max: 100 cSt, source: "judgement: mixing in the throat must be turbulent"}
        extended: {max: 500 cSt, source: "judgement: at a large loss of efficiency"}
      temperature:
        typical: {min: -46 degC, max: 200 degC, source: "judgement: the streams must not flash"}
      solids:
        typical: {max: 40 vol%, source: "judgement: Stewart gives the type granular solids, with no figure"}
      gas:
        typical: {max: 100 vol%, source: "judgement: it draws gas as well as liquid"}
    design: {method: jet, efficiency: 0.22, cost: gear, cost_factor: 0.15}

  - id: archimedes_screw
    family: other
    name: Archimedes screw
    description: An open inclined screw that lifts unscreened water a few metres without agitating it.
    abilities: [primes_itself, submerged, needs_pit, runs_dry, takes_abrasives, passes_rags, gentle]
    ratings: {self_priming: good, emulsification: good, reliability: good, low_viscosity_stock: good, abrasives: good}
    limits:
      flow:
        typical: {min: 50 m3/h, max: 40000 m3/h, source: *catalogue}
      head:
        typical: {max: 25 ft, source: "stewart: Table 2.6"}
        extended: {max: 12 m, source: *catalogue}
      pressure:
        typical: {max: 1.5 bar, source: "judgement: it is open at both ends"}
      viscosity:
        typical: {max: 500 cSt, source: "judgement: the liquid must pour from flight to flight"}
      temperature:
        typical: {min: -5 degC, max: 70 degC, source: "judgement: it is open to the air"}
      solids:
        typical: {max: 15 vol%, source: "judgement: sewage and sludge"}
      gas:
        typical: {max: 100 vol%, source: "judgement: it is open to the air"}
    design: {method: archimedes, efficiency: 0.72, band: 0.1, cost: overhung, cost_factor: 4}
