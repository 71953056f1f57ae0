# The order of the types, here and through the next two files, breaks ties in the ranking.
types:
  - id: end_suction
    family: centrifugal
    name: End-suction centrifugal (B73, OH1)
    description: The plain single-stage pump of general service, widely stocked and easy to repair.
    preference: 10
    abilities: [overhung, hygienic_build, jacketed_build]
    limits:
      flow:
        typical: {min: 35 gpm, max: 4000 gpm, source: "stewart: Table 2.4, row 2"}
        widened: {min: 3 m3/h, max: 1500 m3/h, source: "judgement: the ranges of ISO and paper-stock pumps"}
        extended: {max: 3000 m3/h, source: &catalogue "judgement: the reach of usual catalogues"}
      head:
        typical: {min: 30 ft, max: 700 ft, source: "stewart: Table 2.4, row 2"}
        widened: {min: 2 m, source: "judgement: on a slow motor"}
      pressure:
        typical: {max: 25 bar, source: &casing "judgement: the usual casing rating"}
        extended: {max: 40 bar, source: &heavy_casing "judgement: a heavier casing"}
      temperature:
        typical: {min: -46 degC, max: $hot, source: "stewart: Table 2.4, row 2", min_source: &cold "judgement: low-temperature steel"}
        extended: {min: -200 degC, max: 260 degC, source: &materials "judgement: special materials and cooling"}
      solids:
        typical: {max: 10 vol%, source: "judgement: open impellers take the light slurries that Neerken gives them"}
        extended: {max: 30 vol%, source: "judgement: a recessed or hardened impeller"}
    design: {diameter: 0.5 m, poles: [2, 4, 6, 8], passage: 0.08, water_pump_constants: [130.27, 128.07]}

  - id: api_overhung
    family: centrifugal
    name: API overhung process pump (OH2)
    description: The centreline-mounted single-stage pump that does most of a refinery's work.
    preference: 7
    abilities: [overhung, api_build, jacketed_build]
    limits:
      flow:
        typical: {min: 2.5 m3/h, max: 2500 m3/h, source: *catalogue, min_source: "judgement: the smallest frames"}
      head:
        typical: {min: 10 m, max: 400 m, source: *catalogue}
      pressure:
        typical: {max: 50 bar, source: *casing}
        extended: {max: 250 bar, source: "judgement: the heavy casings of circulators"}
      temperature:
        typical: {min: -105 degC, max: 425 degC, source: *catalogue}
        extended: {min: -200 degC, max: 450 degC, source: *materials}
      solids:
        typical: {max: 5 vol%, source: "judgement: a closed impeller with flushed rings"}
        extended: {max: 20 vol%, source: "judgement: hardened or coke-crushing builds"}
    design: {diameter: 0.72 m, poles: [2, 4, 6, 8], optional_inducer: 20000 us, cost_factor: 3.6, material: cast steel}

  - id: inline
    family: centrifugal
    name: Vertical in-line (OH3-5)
    description: A single-stage pump that sits in the pipe like a valve and needs little floor.
    preference: 7
    abilities: [overhung]
    limits:
      flow:
        typical: {min: 20 gpm, max: 1200 gpm, source: "stewart: Table 2.4, row 1"}
        widened: {min: $tiny_flow, source: &circulators "judgement: circulators for heating and cooling"}
        extended: {max: 1200 m3/h, source: *catalogue}
      head:
        typical: {min: 15 ft, max: 600 ft, source: "stewart: Table 2.4, row 1"}
        widened: {min: 1 m, source: *circulators}
        extended: {max: 260 m, source: *catalogue}
      pressure:
        typical: {max: 40 bar, source: *casing}
        extended: {max: 100 bar, source: *heavy_casing}
      temperature:
        typical: {min: -46 degC, max: $hot, source: "stewart: Table 2.4, row 1", min_source: *cold}
        extended: {min: -200 degC, max: 340 degC, source: *materials}
    design: {diameter: 0.45 m, poles: [2, 4, 6, 8], efficiency_factor: 0.97, cost_factor: 0.9, api_cost_factor: 3, water_pump_constants: [130.27, 128.07]}

  - id: between_bearings
    family: centrifugal
    name: Between-bearings, split case (BB1-2)
    description: One or two stages carried between bearings, with a double-suction impeller for large flows.
    preference: 4
    abilities: [api_build, jacketed_build]
    limits:
      flow:
        typical: {min: 100 gpm, max: 20000 gpm, source: "stewart: Table 2.4, row 3"}
        widened: {max: 15000 m3/h, source: "judgement: the split-case pumps of waterworks"}
        extended: {max: 30000 m3/h, source: "judgement: engineered waterworks pumps"}
      head:
        typical: {min: 40 ft, max: 900 ft, source: "stewart: Table 2.4, row 3"}
        widened: {max: $two_stage_head, source: "judgement: with two stages"}
        extended: {max: 750 m, source: *catalogue}
      pressure: &high_pressure_casing
        typical: {max: 100 bar, source: *casing}
        extended: {max: 200 bar, source: *heavy_casing}
      hydraulic_power:
        typical: {max: 8 MW, source: &usual_power "judgement: its greatest flow and greatest head are not offered together"}
        extended: {max: 20 MW, source: &drivers "judgement: the largest that are built"}
      temperature:
        typical: {min: -105 degC, max: 450 degC, source: *catalogue}
        extended: {min: -200 degC, source: *materials}
    design:
      {stages: [1, 2], stage_head: 300 m, least_stage_head: 90 m, wanted_specific_speed: 15 metric, npshr: 1.5 m, diameter: 1.2 m, poles: [2, 4, 6, 8, 10, 12, 14, 16], double_suction: yes,
       most_specific_speed: 120 metric, efficiency_factor: 1.02, band: 0.08, cost: split_case, api_cost_factor: 2.8, passage: 0.05}

  - id: multistage
    family: centrifugal
    name: Horizontal multistage (BB3-4)
    description: Several impellers in a split or ring-section casing, for boiler feed, pipelines and injection.
    preference: 3
    abilities: [api_build, narrow_passages]
    limits:
      flow:
        typical: {min: 200 gpm, max: 1500 gpm, source: "stewart: Table 2.4, row 4"}
        widened: {max: 2500 m3/h, source: ["neerken: higher pressures, for 5,000 gpm", "judgement: pipeline pumps beyond that"]}
        extended: {max: 3200 m3/h, source: *catalogue}
      head:
        typical: {min: 200 ft, max: 4500 ft, source: "stewart: Table 2.4, row 4"}
        extended: {max: 2900 m, source: *catalogue}
      pressure:
        typical: {max: 200 bar, source: *casing}
        extended: {max: 320 bar, source: *heavy_casing}
      hydraulic_power:
        typical: {max: 8 MW, source: *usual_power}
        extended: {max: 20 MW, source: *drivers}
      temperature:
        typical: {min: -46 degC, max: 200 degC, source: *catalogue}
        extended: {min: -105 degC, max: 230 degC, source: *materials}
      solids: &clean
        typical: {max: $trace_solids, source: "judgement: many close-running rings and bushes"}
        extended: {max: 3 vol%, source: "judgement: hardened wear parts"}
    # The wanted specific speed is that of Neerken's ten-stage pump.
    design:
      {stages: [2, 14], stage_head: 180 m, diameter: 0.6 m, poles: [2, 4], wanted_specific_speed: 860 us,
       npshr: 1.5 m, npshr_ceiling: 100 m, double_suction: yes, efficiency_factor: 1.04, band: 0.1, cost: split_case, cost_factor: 0.4, api_cost_factor: 1.5,
       least_stage_head: 25 m}

  - id: barrel
    family: centrifugal
    name: Barrel multistage (BB5)
    description: A multistage cartridge in a forged barrel, for the highest pressures and for hot or light liquids.
    abilities: [api_build, narrow_passages]
    limits:
      flow:
        typical: {min: 200 gpm, max: 1700 gpm, source: "stewart: Table 2.4, row 5"}
        widened: {max: 2500 m3/h, source: *catalogue}
        extended: {max: 5000 m3/h, source: "judgement: feed pumps of the largest power stations"}
      head:
        typical: {max: 9000 ft, source: "stewart: Table 2.4, row 5"}
        widened: {max: 4500 m, source: "judgement: supercritical boiler feed, at raised speed"}
        extended: {max: 7000 m, source: *catalogue}
      pressure:
        typical: {max: 450 bar, source: *casing}
        extended: {max: 750 bar, source: *heavy_casing}
      hydraulic_power:
        typical: {max: 30 MW, source: *usual_power}
        extended: {max: 50 MW, source: *drivers}
      temperature:
        typical: {min: -105 degC, max: 450 degC, source: *catalogue}
        extended: {min: -200 degC, source: *materials}
      solids: *clean
    # The geared speed is Stewart's, Table 2.4, row 5.
    design:
      {stages: [2, 14], stage_head: 220 m, diameter: 0.6 m, poles: [2], wanted_specific_speed: 860 us, geared_speed: 7500 rpm,
       npshr: 1.5 m, npshr_ceiling: 500 m, double_suction: yes, efficiency_factor: 1.04, band: 0.1, least_stage_head: 40 m,
       cost: split_case, cost_factor: 2.4, material: cast steel}
    builds:
      fast: {stages: [2, 10], stage_head: 600 m, wanted_specific_speed: 27 metric, geared_speed: 6000 rpm, always_geared: yes}

  - id: vertical_multistage
    family: centrifugal
    name: Vertical multistage in-line
    description: A stack of small pressed impellers that gives high head at low flow on clean, thin liquids.
    preference: 3
    abilities: [narrow_passages, hygienic_build]
    limits:
      flow:
        typical: {min: $tiny_flow, max: 180 m3/h, source: *catalogue}
        extended: {max: 320 m3/h, source: "judgement: the largest frames"}
      head:
        typical: {min: 15 m, max: 330 m, source: *catalogue}
        extended: {max: 480 m, source: "judgement: high-pressure builds"}
      pressure:
        typical: {max: 40 bar, source: *casing}
        extended: {max: 50 bar, source: *heavy_casing}
      viscosity:
        typical: {max: 50 cSt, source: "judgement: narrow passages"}
        extended: {max: 300 cSt, source: "judgement: with a larger motor"}
      temperature:
        typical: {min: -20 degC, max: 120 degC, source: *catalogue}
        extended: {min: -40 degC, max: 180 degC, source: *materials}
      solids: &very_clean
        typical: {max: 0.1 vol%, source: "judgement: fine clearances, or bearings that run in the liquid"}
        extended: {max: $trace_solids, source: "judgement: with a filter or a clean flush"}
    design:
      {stages: [2, 36], stage_head: 35 m, least_stage_head: 4.5 m, poles: [2], optional_inducer: 16000 us, least_diameter: 40 mm, cost_factor: 0.5, material: stainless steel,
       wanted_specific_speed: 28 metric, npshr: 1.5 m,
       efficiency_factor: 1.05, water_pump_constants: [133.95, 133.95]}

  - id: vertical_can
    family: centrifugal
    name: Vertical can (VS6)
    description: A staged pump hung in a buried can, whose depth supplies the NPSH that the plant cannot.
    abilities: [api_build, submerged, narrow_passages]
    limits:
      flow:
        typical: {min: 20 gpm, max: 2000 gpm, source: "stewart: Table 2.4, row 6"}
        widened: {max: 3000 m3/h, source: "judgement: condensate extraction pumps"}
        extended: {max: 6000 m3/h, source: *catalogue}
      head:
        typical: {min: 55 ft, max: 2000 ft, source: "stewart: Table 2.4, row 6"}
        widened: {max: 950 m, source: "judgement: pipeline boosters for light ends"}
        extended: {max: 2500 m, source: "judgement: LNG send-out pumps"}
      pressure: *high_pressure_casing
      hydraulic_power:
        typical: {max: 3 MW, source: *usual_power}
        extended: {max: 8 MW, source: *drivers}
      temperature:
        typical: {min: -200 degC, max: 200 degC, source: *catalogue}
        extended: {min: -260 degC, max: 300 degC, source: *materials}
      solids: *clean
    design:
      {stages: [1, 24], stage_head: 100 m, least_stage_head: 45 m, poles: [2, 4, 6], wanted_specific_speed: 18 metric, npshr_ceiling: 6 m, added_depth: 6 m,
       efficiency_factor: 0.92, cost_factor: 2.2, api_cost_factor: 5, material: cast steel}

  - id: vertical_turbine
    family: centrifugal
    name: Vertical turbine (VS1)
    description: Staged bowls on a long shaft, standing in a well, caisson, intake or drain drum.
    preference: 2
    abilities: [api_build, submerged, needs_pit, fits_well, jacketed_build]
    ratings: {self_priming: good}
    limits:
      flow:
        typical: {min: 100 gpm, max: 30000 gpm, source: "stewart: Table 2.4, row 7"}
        widened: {min: 5 m3/h, source: "judgement: drain drum pumps"}
        extended: {max: 60000 m3/h, source: *catalogue}
      head:
        typical: {min: 10 ft, max: 1500 ft, source: "stewart: Table 2.4, row 7"}
        extended: {max: 900 m, source: *catalogue}
      hydraulic_power:
        typical: {max: 9 MW, source: *usual_power}
        extended: {max: 15 MW, source: *drivers}
      temperature:
        typical: {min: -46 degC, max: 150 degC, source: *catalogue}
        extended: {min: -200 degC, max: 600 degC, source: "judgement: molten salt builds", min_source: *materials}
      suction_lift: &any_lift
        typical: {max: unlimited, source: "judgement: it is lowered to the liquid"}
    design:
      {stages: [1, 40], stage_head: 55 m, least_stage_head: 15 m, npshr: 0.5 m, cost_factor: 1.8, api_cost_factor: 4,
       diameter: 1.5 m, poles: [2, 4, 6, 8, 10, 12, 14, 16], wanted_specific_speed: 14 metric,
       most_specific_speed: 110 metric, added_depth: 4 m, efficiency_factor: 0.96}
    # A bore only admits slim bowls, so it takes more of them.
    builds:
      well: {wanted_specific_speed: 45 metric, least_stage_head: 4.5 m, efficiency_factor: 1.0}

  - id: vertical_sump
    family: centrifugal
    name: Vertical sump (VS4-5)
    description: One volute on a column, hung in a shallow pit with its motor in the dry.
    preference: 3
    abilities: [api_build, submerged, needs_pit, takes_abrasives, passes_rags, jacketed_build]
    ratings: {self_priming: good}
    limits:
      flow:
        typical: {min: 3 m3/h, max: 1000 m3/h, source: *catalogue}
        extended: {max: 2000 m3/h, source: "judgement: the largest frames"}
      head:
        typical: {min: 3 m, max: 120 m, source: *catalogue}
        extended: {max: 200 m, source: "judgement: the largest impellers"}
      temperature:
        typical: {min: -46 degC, max: 200 degC, source: *catalogue}
        extended: {min: -105 degC, max: 700 degC, source: "judgement: nickel-alloy builds for molten salt and metal"}
      solids:
        typical: {max: 15 vol%, source: "judgement: an open impeller and no wetted seal"}
        extended: {max: 40 vol%, source: "judgement: cantilever builds"}
      suction_lift:
        typical: {max: 6 m, source: "judgement: the usual longest column"}
        extended: {max: 12 m, source: "judgement: with more shaft bearings"}
    design: {diameter: 0.55 m, poles: [2, 4, 6, 8], added_depth: 1.5 m, band: 0.2, passage: 0.2, cost_factor: 1.6, api_cost_factor: 3.8}

  - id: submersible
    family: centrifugal
    name: Electric submersible
    description: Pump and sealed motor lowered together into the liquid, with no long shaft.
    preference: 2
    abilities: [submerged, needs_pit, fits_well, takes_abrasives, passes_rags]
    ratings: {self_priming: good}
    limits:
      flow:
        typical: {min: 100 gpm, max: 30000 gpm, source: "stewart: Table 2.4, row 8"}
        widened: {min: 1 m3/h, source: "judgement: borehole and drainage pumps"}
        extended: {max: 45000 m3/h, source: "judgement: submersible propeller pumps"}
      head:
        typical: {min: 10 ft, max: 2000 ft, source: "stewart: Table 2.4, row 8"}
        extended: {max: 4000 m, source: "judgement: oil-well pumps"}
      hydraulic_power:
        typical: {max: 3 MW, source: *usual_power}
        extended: {max: 12 MW, source: *drivers}
      temperature:
        typical: {min: -200 degC, max: 60 degC, source: "judgement: the liquid cools the motor"}
        extended: {max: 200 degC, source: "judgement: oil-well motors"}
      solids:
        typical: {max: 8 vol%, source: "judgement: drainage and sewage builds"}
        extended: {max: 35 vol%, source: "judgement: hard-iron builds with an agitator"}
      suction_lift: *any_lift
    design:
      {stages: [1, 300], stage_head: 50 m, least_stage_head: 25 m, cost_factor: 1.2, least_diameter: 40 mm,
       diameter: 1.5 m, poles: [2, 4, 6, 8, 10, 12, 16, 20], wanted_specific_speed: 18 metric,
       most_specific_speed: 260 metric, added_depth: 4 m, efficiency_factor: 0.93}
    # A borehole pump is a stack of stages like the vertical multistage, and borrows its efficiency.
    builds:
      well: {wanted_specific_speed: 45 metric, least_stage_head: 4.5 m, efficiency_factor: 1.0, water_pump_constants: [133.95, 133.95]}
      solids: {stages: [1, 2], in_series: yes, stage_head: 100 m, wanted_specific_speed: 0 metric, passage: 0.35}

  - id: high_speed
    family: centrifugal
    name: High-speed integrally geared (OH6)
    description: One small geared impeller with an inducer, for high head at a flow too low for other centrifugals.
    abilities: [api_build, narrow_passages]
    limits:
      flow:
        typical: {min: $least_centrifugal_flow, max: 90 m3/h, source: *catalogue, min_source: "stewart: 2.3.2"}
      head:
        typical: {min: 100 m, max: 1900 m, source: *catalogue}
      pressure:
        typical: {max: 160 bar, source: *casing}
        extended: {max: 300 bar, source: *heavy_casing}
      viscosity:
        typical: {max: $derated_viscosity, source: "judgement: disc friction at high speed"}
        extended: {max: 100 cSt, source: "judgement: at a large loss of efficiency"}
      temperature:
        typical: {min: -130 degC, max: 340 degC, source: *catalogue}
      solids: *very_clean
    # The wanted specific speed is Neerken's for this type.
    design:
      {poles: [2], wanted_specific_speed: 700 us, geared_speed: 25000 rpm, inducer: 24000 us, stage_head: 2000 m,
       npshr_ceiling: 100 m, power_for_npsh: 0.4, efficiency_factor: 0.9, cost_factor: 6, material: cast steel}

  - id: self_priming
    family: centrifugal
    name: Self-priming centrifugal
    description: A centrifugal with a priming chamber, standing above its source, at some cost in efficiency.
    abilities: [primes_itself, takes_abrasives, passes_rags, hygienic_build]
    ratings: {self_priming: good}
    limits:
      flow:
        typical: {min: 3 m3/h, max: 1500 m3/h, source: *catalogue}
      head:
        typical: {min: 3 m, max: 100 m, source: *catalogue}
      pressure:
        typical: {max: 12 bar, source: *casing}
        extended: {max: 20 bar, source: *heavy_casing}
      temperature:
        typical: {min: -20 degC, max: 90 degC, source: "judgement: a hot liquid boils instead of priming"}
        extended: {min: -46 degC, max: 180 degC, source: *materials}
      solids:
        typical: {max: 8 vol%, source: "judgement: trash-handling impellers"}
        extended: {max: 25 vol%, source: "judgement: hard-iron builds"}
      suction_lift:
        typical: {max: 25 ft, source: "vendor: self-priming centrifugals"}
    design: {diameter: 0.55 m, poles: [2, 4, 6, 8], efficiency_factor: 0.85, passage: 0.28, cost_factor: 1.4}

  - id: sealless
    family: centrifugal
    name: Sealless (magnetic drive or canned motor)
    description: A centrifugal with no shaft seal, for clean liquids that must not leak.
    preference: 1
    abilities: [no_shaft_seal, narrow_passages, jacketed_build]
    limits:
      flow:
        typical: {min: 1 m3/h, max: 1000 m3/h, source: *catalogue}
        extended: {max: 6000 m3/h, source: "judgement: glandless boiler circulators"}
      head:
        typical: {min: 3 m, max: 220 m, source: *catalogue}
        extended: {max: 800 m, source: "judgement: multistage canned pumps"}
      pressure:
        typical: {max: 40 bar, source: *casing}
        extended: {max: 400 bar, source: "judgement: canned motors for high system pressure"}
      dynamic_viscosity:
        typical: {max: 200 cP, source: "judgement: drag in the rotor gap"}
      temperature:
        typical: {min: -150 degC, max: 350 degC, source: "vendor: sealless pumps"}
      solids: *very_clean
    design:
      {stages: [1, 4], stage_head: 220 m, diameter: 0.5 m, efficiency_factor: 0.85, optional_inducer: 20000 us,
       cost_factor: 1.7, api_cost_factor: 4, material: stainless steel}

  - id: slurry
    family: centrifugal
    name: Centrifugal slurry pump
    description: A slow, thick-walled pump lined with rubber or hard metal, built to wear and be relined.
    abilities: [takes_abrasives, submerged]
    ratings: {abrasives: good}
    limits:
      flow:
        typical: {min: 5 m3/h, max: 15000 m3/h, source: *catalogue}
      head:
        typical: {min: 3 m, max: 55 m, source: "warman: head for one metal stage", min_source: *catalogue}
        widened: {max: 220 m, source: "judgement: four pumps in series, as Neerken allows"}
        extended: {max: 440 m, source: "judgement: eight in series, with high-pressure casings"}
      temperature:
        typical: {min: -20 degC, max: 120 degC, source: *catalogue}
        extended: {max: 400 degC, source: "judgement: lined refinery slurry pumps"}
      solids:
        typical: {max: $centrifugal_solids, source: "stewart: 2.3.2.1 (d)"}
        extended: {max: 62 vol%, source: "judgement: paste impellers with a flow inducer"}
    design:
      {stages: [1, 8], in_series: yes, stage_head: 55 m, diameter: 2.5 m, belt_speeds: slurry_specific_speed, geared_speed: 2400 rpm,
       npshr: 1.5 m, npshr_ceiling: 6 m, efficiency_factor: 0.88, passage: 0.2, cost_factor: 2.5}
    builds:
      fine: {belt_speeds: fine_slurry_specific_speed, npshr_ceiling: 7 m, efficiency_factor: 0.95}

  - id: non_clog
    family: centrifugal
    name: Non-clog centrifugal
    description: A pump with few, wide impeller passages, for sewage, pulp and trash.
    abilities: [passes_rags, takes_abrasives, submerged]
    limits:
      flow:
        typical: {min: 10 m3/h, max: 10000 m3/h, source: *catalogue}
        extended: {max: 40000 m3/h, source: "judgement: engineered sewage pumps"}
      head:
        typical: {min: 2 m, max: 80 m, source: *catalogue}
        extended: {max: 130 m, source: "judgement: engineered sewage pumps"}
      temperature:
        typical: {min: -10 degC, max: 120 degC, source: *catalogue}
        extended: {max: 180 degC, source: *materials}
      solids:
        typical: {max: 10 vol%, source: "judgement: sludge and paper stock"}
        extended: {max: 25 vol%, source: "judgement: screw-centrifugal impellers"}
    design:
      {diameter: 2 m, poles: [4, 6, 8, 10, 12, 16, 20], npshr_ceiling: 7 m, efficiency_factor: 0.9,
       most_specific_speed: 100 metric, passage: 0.35, cost_factor: 1.5}

  - id: mixed_flow
    family: centrifugal
    name: Mixed-flow pump
    description: Between impeller and propeller, for very large flows at modest head, such as cooling water.
    preference: 3
    abilities: [submerged, passes_rags]
    limits:
      flow:
        typical: {min: 500 m3/h, max: 60000 m3/h, source: *catalogue}
        extended: {max: 150000 m3/h, source: &civil "judgement: engineered pumps in concrete casings"}
      head:
        typical: {min: 3 m, max: 60 m, source: *catalogue}
        extended: {max: 120 m, source: "judgement: two stages, or an engineered single one"}
      temperature:
        typical: {min: -10 degC, max: 90 degC, source: *catalogue}
        extended: {max: 200 degC, source: *materials}
      solids:
        typical: {max: 5 vol%, source: "judgement: silty or screened water"}
        extended: {max: 35 vol%, source: "judgement: circulators for crystal slurries"}
    design:
      {diameter: 5 m, poles: [4, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36, 48], most_specific_speed: 160 metric,
       efficiency_factor: 0.96, band: 0.08, passage: 0.12, cost_factor: 1.6}

  - id: axial_flow
    family: centrifugal
    name: Axial-flow (propeller) pump
    description: A propeller in a pipe, for the largest flows at a few metres of head.
    preference: 3
    abilities: [submerged, passes_rags, jacketed_build]
    limits:
      flow:
        typical: {min: 500 m3/h, max: 60000 m3/h, source: *catalogue}
        extended: {max: 220000 m3/h, source: *civil}
      head:
        typical: {min: 0.5 m, max: 15 m, source: *catalogue}
        extended: {max: 30 m, source: "judgement: two stages"}
      temperature:
        typical: {min: -10 degC, max: 150 degC, source: *catalogue}
        extended: {max: 250 degC, source: *materials}
      solids:
        typical: {max: 25 vol%, source: "judgement: circulators for crystal slurries"}
        extended: {max: 35 vol%, source: "judgement: at low speed"}
    design:
      {diameter: 6 m, poles: [4, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36, 48, 60], most_specific_speed: 260 metric,
       efficiency_factor: 0.9, band: 0.12, passage: 0.1, cost_factor: 1.5}
