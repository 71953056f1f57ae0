types:
  - id: plunger
    family: reciprocating
    name: Plunger pump
    description: Plungers through fixed packing give the highest pressures at the best efficiency.
    preference: 6
    abilities: [primes_itself, pulsates, packed, takes_abrasives, narrow_passages, hygienic_build, jacketed_build]
    limits:
      flow:
        typical: {max: 300 gpm, source: "stewart: Table 2.5, row 1"}
        extended: {max: 750 gpm, source: &largest "judgement: the largest frames"}
      pressure:
        typical: {max: 6000 psi, source: "stewart: Table 2.5, row 1"}
        extended: {max: 20000 psi, source: "judgement: forged liquid ends for jetting and testing"}
      temperature: &packing_temperature
        typical: {min: -46 degC, max: 200 degC, source: "judgement: usual packing"}
        extended: {min: -260 degC, max: 400 degC, source: &materials "judgement: special materials and cooling"}
      solids:
        typical: {max: 10 vol%, source: "judgement: plain packing; Stewart gives the type solids, with no figure"}
        extended: {max: 55 vol%, source: &slurry_valves "judgement: slurry valves at low speed"}
    design: {least_bore: 6 mm}

  - id: piston
    family: reciprocating
    name: Piston pump
    description: Double-acting pistons move more liquid than plungers, at lower pressure.
    preference: 2
    abilities: [primes_itself, pulsates, packed, hygienic_build]
    limits:
      flow:
        typical: {max: 800 gpm, source: "stewart: Table 2.5, row 2"}
        extended: {max: 1800 gpm, source: *largest}
      pressure:
        typical: {max: 1500 psi, source: "stewart: Table 2.5, row 2"}
        extended: {max: 7500 psi, source: "judgement: the mud pumps of drilling rigs"}
      temperature: *packing_temperature
      solids:
        typical: {max: 0.1 vol%, source: "judgement: a trace; Stewart's Table 2.5 gives the type no solids"}
        extended: {max: 80 vol%, source: "judgement: hydraulically driven paste pumps"}
    design: {cylinders: 2, double_acting: yes, speed_factor: 0.35, cost_factor: 1.3, most_stroke: 20 in, bore_to_stroke: 0.8}
    builds:
      paste: {double_acting: no, hydraulic_drive: yes, least_stroke: 20 in, most_stroke: 100 in, bore_to_stroke: 0.2, speed_factor: 0.25}

  - id: diaphragm
    family: reciprocating
    name: Diaphragm pump
    description: A driven diaphragm keeps a small flow away from every sliding part and seal.
    preference: 3
    abilities: [primes_itself, pulsates, no_shaft_seal, runs_dry, takes_abrasives, narrow_passages, hygienic_build, jacketed_build]
    ratings: {leakage: good}
    limits:
      flow:
        typical: {max: 10 gpm, source: "stewart: Table 2.5, row 3"}
        extended: {max: 200 gpm, source: &process "judgement: multi-head process diaphragm pumps"}
      pressure:
        typical: {max: 1000 psi, source: "stewart: Table 2.5, row 3"}
        extended: {max: 700 bar, source: *process}
      temperature:
        typical: {min: -46 degC, max: 500 degF, source: "stewart: Table 2.5, row 3", min_source: &cold "judgement: usual materials"}
      solids:
        typical: {max: 45 vol%, source: "judgement: Stewart gives the type high concentrations, with no figure"}
        extended: {max: 60 vol%, source: *slurry_valves}
    design: {speed_factor: 0.45, npshr: 2.5 m, least_bore: 5 mm, cost_factor: 1.8}

  - id: piston_diaphragm
    family: reciprocating
    name: Piston-diaphragm pump
    description: Pistons drive diaphragms through clean oil, so that only the valves meet the slurry.
    abilities: [primes_itself, pulsates, no_shaft_seal, runs_dry, takes_abrasives]
    ratings: {abrasives: good, leakage: good}
    limits:
      flow:
        typical: {min: 1 m3/h, max: 1000 m3/h, source: &catalogue "judgement: the reach of usual catalogues"}
      pressure:
        typical: {max: 300 bar, source: *catalogue}
      temperature:
        typical: {min: -20 degC, max: 120 degC, source: "judgement: elastomer diaphragms"}
        extended: {min: -46 degC, max: 220 degC, source: "judgement: with a cooled leg before the diaphragm"}
      solids:
        typical: {max: $stiff_paste, source: "judgement: thickened tailings"}
        extended: {max: 75 vol%, source: *slurry_valves}
    design: {speed_factor: 0.3, most_stroke: 20 in, bore_to_stroke: 0.75, cost_factor: 3}

  - id: metering
    family: reciprocating
    name: Metering pump
    description: A small plunger or diaphragm with an adjustable stroke, which doses to about 1%.
    abilities: [primes_itself, pulsates, no_shaft_seal, runs_dry, narrow_passages, hygienic_build, jacketed_build]
    ratings: {leakage: good}
    limits:
      flow:
        typical: {max: 20 m3/h, source: *catalogue}
      pressure:
        typical: {max: 1000 bar, source: *catalogue}
      temperature:
        typical: {min: -46 degC, max: 150 degC, source: *catalogue}
        extended: {min: -100 degC, max: 400 degC, source: "judgement: remote heads"}
      solids:
        typical: {max: 3 vol%, source: "judgement: small ball valves"}
        extended: {max: 25 vol%, source: *slurry_valves}
    design: {cylinders: 1, speed_factor: 0.3, npshr: 2.5 m, band: 0.3, least_bore: 3 mm, bore_to_stroke: 2, cost_factor: 0.8, api_cost_factor: 2.5}

  - id: air_diaphragm
    family: reciprocating
    name: Air-operated double diaphragm
    description: A portable utility pump that runs on compressed air, stalls safely and takes almost anything.
    preference: 2
    abilities: [primes_itself, pulsates, no_shaft_seal, runs_dry, takes_abrasives, passes_rags, gentle, hygienic_build]
    ratings: {abrasives: good, energy_efficiency: poor, installed_cost: good, leakage: good}
    limits:
      flow:
        typical: {max: 300 gpm, source: &air "vendor: air diaphragm pumps"}
      pressure:
        typical: {max: 8.6 bar, source: *air}
      viscosity:
        typical: {max: $reciprocating_viscosity, source: "judgement: as for other reciprocating pumps"}
        extended: {max: 11000 cSt, source: *air}
      temperature:
        typical: {min: -20 degC, max: 100 degC, source: "judgement: elastomer diaphragms"}
        extended: {min: -46 degC, max: 150 degC, source: *materials}
      solids:
        typical: {max: 40 vol%, source: "judgement: ball or flap valves"}
        extended: {max: 65 vol%, source: *slurry_valves}
      gas: &any_gas
        typical: {max: 100 vol%, source: "judgement: it pumps gas without harm"}
    design: {method: air_driven, efficiency: 0.15, band: 0.4, npshr: 2 m, npsh_margin: 0.6 m, cost: gear, cost_factor: 0.3}

  - id: gear
    family: rotary
    name: Gear pump
    description: Two meshing gears make a simple, compact pump for clean oils and other viscous liquids.
    preference: 8
    abilities: [primes_itself, rubs, slips, narrow_passages, jacketed_build]
    limits:
      flow:
        typical: {max: 150 gpm, source: "stewart: Table 2.5, row 5"}
        extended: {max: 1500 gpm, source: "judgement: large internal gear pumps"}
      pressure:
        typical: {max: 700 psi, source: "stewart: Table 2.5, row 5"}
        extended: {max: 3600 psi, source: "judgement: hydraulic and polymer gear pumps"}
      temperature: &rotary_temperature
        typical: {min: -40 degC, max: $rotary_temperature, source: "neerken: viscous liquids", min_source: *cold}
        extended: {min: -80 degC, max: 350 degC, source: "judgement: steel casings with extra clearance"}
      solids: &clean
        typical: {max: 0.1 vol%, source: "judgement: close-running parts"}
        extended: {max: 3 vol%, source: "judgement: soft, fine solids at low speed"}
    design: {speed: 1150 rpm, efficiency: 0.85, geometry: gear}

  - id: progressive_cavity
    family: rotary
    name: Progressive cavity pump
    description: A helical rotor in a rubber stator moves sludge, paste and gassy liquid gently.
    preference: 6
    abilities: [primes_itself, takes_abrasives, passes_rags, gentle, hygienic_build, jacketed_build]
    ratings: {abrasives: fair, low_viscosity_stock: fair}
    limits:
      flow:
        typical: {max: 450 gpm, source: &row6 "stewart: Table 2.5, row 6"}
        extended: {max: 500 m3/h, source: *catalogue}
      pressure:
        typical: {max: 200 psi, source: *row6}
        extended: {max: 2000 psi, source: "vendor: progressive cavity pumps"}
      temperature:
        typical: {min: -20 degC, max: 300 degF, source: *row6, min_source: *cold}
        extended: {max: 150 degC, source: *catalogue}
      solids:
        typical: {max: 45 vol%, source: "judgement: sludges and pastes"}
        extended: {max: 75 vol%, source: "judgement: with a hopper and feed screw"}
      gas:
        typical: {max: 30 vol%, source: *row6}
        extended: {max: 70 vol%, source: "judgement: multiphase builds with liquid recycle"}
    design: {speed: 400 rpm, efficiency: 0.7, slip: 0.04, geometry: single_screw, stages: [1, 24], passage: 0.25}
    builds:
      well: {stages: [1, 50]}
      solids: {stages: [1, 12]}

  - id: three_screw
    family: rotary
    name: Three-screw pump
    description: One driven and two idling screws give a quiet, pulse-free flow of clean oil.
    preference: 6
    abilities: [primes_itself, rubs, slips, narrow_passages, jacketed_build]
    limits:
      flow:
        typical: {min: 0.2 m3/h, max: 1000 gpm, source: &row7 "stewart: Table 2.5, row 7", min_source: &smallest "judgement: the smallest frames"}
        extended: {max: 3300 gpm, source: *largest}
      pressure:
        typical: {max: 4500 psi, source: *row7}
      viscosity:
        typical: {max: 20000 cSt, source: "judgement: Stewart puts it below the progressive cavity pump, with no figure"}
        extended: {max: 200000 cSt, source: "judgement: at very low speed"}
      temperature:
        typical: {min: -20 degC, max: 160 degC, source: "judgement: Stewart gives the type low temperatures, with no figure"}
        extended: {min: -40 degC, max: $rotary_temperature, source: "neerken: viscous liquids", min_source: *cold}
      solids: *clean
    design: {speed: 1750 rpm, slip: 0.08, cost_factor: 1.3}

  - id: twin_screw
    family: rotary
    name: Twin-screw pump
    description: Two timed screws that never touch take large flows, hot residues and gas.
    preference: 3
    abilities: [primes_itself, slips, gentle, hygienic_build, jacketed_build]
    limits:
      flow:
        typical: {min: 0.5 m3/h, max: 8000 gpm, source: &row8 "stewart: Table 2.5, row 8", min_source: *smallest}
      pressure:
        typical: {max: 4500 psi, source: *row8}
      temperature:
        typical: {min: -46 degC, max: 600 degF, source: *row8, min_source: *cold}
        extended: {max: 380 degC, source: *materials}
      solids:
        typical: {max: 5 vol%, source: "judgement: Neerken gives the type soft slurries, with no figure"}
        extended: {max: 30 vol%, source: "judgement: hardened screws at low speed"}
      gas:
        typical: {max: 90 vol%, source: *row8}
        extended: {max: 100 vol%, source: "judgement: with liquid recycle; Stewart says 90% plus"}
    design: {speed: 1750 rpm, slip: 0.11, cost_factor: 3.5}

  - id: lobe
    family: rotary
    name: Lobe pump
    description: Timed lobes carry soft solids and delicate products, and clean easily.
    preference: 3
    abilities: [primes_itself, slips, gentle, passes_rags, hygienic_build, jacketed_build]
    limits:
      flow:
        typical: {min: 0.1 m3/h, max: 1000 m3/h, source: &lobe "vendor: industrial lobe pumps", min_source: *smallest}
      pressure:
        typical: {max: 12 bar, source: "judgement: hygienic and short-rotor builds; the largest are published to 6 bar"}
        extended: {max: 20 bar, source: "judgement: the smaller, hygienic builds"}
      temperature:
        typical: {min: -20 degC, max: 150 degC, source: *catalogue}
        extended: {min: -40 degC, max: $rotary_temperature, source: "neerken: viscous liquids", min_source: *cold}
      solids:
        typical: {max: 15 vol%, source: "judgement: soft solids and sludge"}
        extended: {max: 50 vol%, source: "judgement: rubber-covered lobes at low speed"}
    design: {speed: 500 rpm, efficiency: 0.8, slip: 0.2, passage: 0.3, cost_factor: 1.5}

  - id: sliding_vane
    family: rotary
    name: Sliding-vane pump
    description: Vanes that take up their own wear suit thin, clean liquids, tanker unloading and vacuum.
    preference: 3
    abilities: [primes_itself, makes_vacuum, narrow_passages, jacketed_build]
    ratings: {low_viscosity_stock: fair}
    limits:
      flow:
        typical: {max: 500 m3/h, source: *catalogue}
      pressure:
        typical: {max: 14 bar, source: *catalogue}
      dynamic_viscosity:
        typical: {max: 20000 cP, source: *catalogue}
      temperature: *rotary_temperature
      solids: *clean
      gas:
        typical: {max: 20 vol%, source: "judgement: line stripping"}
        extended: {max: 100 vol%, source: "judgement: oil-sealed vacuum builds"}
    design: {speed: 640 rpm, efficiency: 0.75, slip: 0.03, npshr: 1 m, cost_factor: 0.9}

  - id: cam_and_piston
    family: rotary
    name: Cam-and-piston pump
    description: An eccentric piston in an oil-sealed casing, used above all to draw a deep vacuum.
    abilities: [primes_itself, makes_vacuum, rubs, narrow_passages]
    limits:
      flow:
        typical: {max: 1500 m3/h, source: "judgement: as a vacuum pump"}
      pressure:
        typical: {max: 7 bar, source: *catalogue}
      temperature: *rotary_temperature
      solids: *clean
      gas: *any_gas
    design: {speed: 500 rpm, efficiency: 0.65, slip: 0.05, cost_factor: 1.5}

  - id: peristaltic
    family: rotary
    name: Peristaltic (hose) pump
    description: Shoes squeeze a hose, the only wetted part, so it takes grit, runs dry and has no seal.
    preference: 2
    abilities: [primes_itself, pulsates, no_shaft_seal, runs_dry, takes_abrasives, passes_rags, gentle, hygienic_build]
    ratings: {abrasives: good, low_viscosity_stock: good}
    limits:
      flow:
        typical: {max: 100 m3/h, source: *catalogue}
      pressure:
        typical: {max: 15 bar, source: &hose "vendor: hose pumps"}
      dynamic_viscosity:
        typical: {max: 47000 cP, source: *hose}
      temperature:
        typical: {min: -10 degC, max: 80 degC, source: "judgement: the hose"}
      solids:
        typical: {max: 60 vol%, source: "judgement: there are no valves to block"}
        extended: {max: 75 vol%, source: "judgement: at low speed"}
      gas: *any_gas
      suction_lift:
        typical: {max: 9.5 m, source: *hose}
    design: {speed: 50 rpm, efficiency: 0.5, slip: 0.005, npshr: 0.5 m, npsh_margin: 0.3 m, passage: 0.15, cost_factor: 1.6}
