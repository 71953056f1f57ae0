# Level 2: something striking points the wrong way. exercises.yaml explains the notation.
stories:
  - id: propane-drum
    title: Propane from a low drum
    topic: suction
    expect: [vertical_can]
    tempting: [sliding_vane, high_speed, sealless, standard]
    story: >-
      A {sector=oil_gas: gas plant} draws {flow 130..220 m3/h} of {flammable: propane} from a drum and raises it by
      {head 110..160 m}. It is at {temperature -25..-15 °C}, very light at a specific gravity of
      {specific_gravity 0.55}, and only {viscosity 0.16 cP}. The drum sits almost at grade and the liquid {bubble_point:
      is boiling in it}, so NPSH available is {npsha 0.5..0.9 m}. {varying_flow: The rate follows sales}. The owner
      {standard=api: buys to API standards}.
  - id: oily-water
    title: Oily water to a separator
    topic: shear
    expect: [progressive_cavity, lobe]
    tempting: [air_diaphragm, gear]
    story: >-
      At a {sector=oil_gas: tank farm}, {flow 15..35 m3/h} of oily water goes to a plate separator, against
      {differential_pressure 2..3.5 bar}. It is at {temperature 45..55 °C}, {corrosive: salty and corrosive}, with
      {gas 1..2 vol%} of gas and {npsha 7..9 m} of NPSH. {shear_sensitive: The separator only works if the droplets
      reach it whole}.
  - id: wellhead-boost
    title: Boosting a tired oil field
    topic: gas
    expect: [twin_screw]
    tempting: [three_screw, piston, between_bearings, viscosity]
    story: >-
      An {sector=oil_gas: old oil field} needs a boost of {differential_pressure 18..28 bar} to reach its plant. The
      {flammable: crude} is at {temperature 60..80 °C}, specific gravity {specific_gravity 0.87} and
      {viscosity 60..80 cP}, in water that is {corrosive: corrosive}. There is no separator, so of the
      {flow 250..400 m3/h} at the inlet, {gas 40..55 vol%} is gas. {tight_space: The pad is nearly full}.
  - id: hot-bitumen
    title: Bitumen to a roofing line
    topic: viscosity
    expect: [gear, twin_screw]
    tempting: [end_suction, api_overhung, progressive_cavity, lobe, pit]
    arguable: [setting]
    story: >-
      A roofing factory keeps its bitumen at a scalding {temperature 160..172 °C}, and {solidifies: it sets hard in any
      line that cools}. We need {flow 18..35 m3/h} at {differential_pressure 5..8 bar} to the coater. Hot, it has a
      specific gravity of {specific_gravity 0.96} and a viscosity of {viscosity 1200..2400 cP}. The tank gives
      {npsha 6..8 m} of NPSH, and {varying_flow: the line speed changes all day}. The pump {installation=dry: will stand
      in the open, beside the tank}.
  - id: sea-water-lift
    title: Sea water to a platform's deck
    topic: pit
    expect: [vertical_turbine, submersible]
    tempting: [motive, axial_flow, jet, mixed_flow, self_priming, vertical_can]
    story: >-
      A {sector=oil_gas: platform} needs {flow 800..1300 m3/h} of {corrosive: sea water} for its coolers, at
      {head 70..100 m}. The sea is at {temperature 4..8 °C}, specific gravity {specific_gravity 1.03}, and a plankton
      bloom can put {solids 0.05 vol%} of soft matter in it. The only way to reach it is {installation=well: down a long
      caisson}. {tight_space: Deck space is precious}. {motive_liquid: The fire main runs past under pressure}.
  - id: thick-sludge
    title: Thickened sludge to a digester
    topic: viscosity
    expect: [progressive_cavity, lobe]
    tempting: [pit, non_clog, slurry, piston]
    arguable: [solids]
    story: >-
      The {sector=wastewater: sewage works} feeds its digester with {flow 12..25 m3/h} of thickened sludge, against
      {differential_pressure 3..5 bar}. It holds {solids 5..6 vol%} of soft solids and {gas 2..3 vol%} of gas, at
      {temperature 30..36 °C}. {non_newtonian: It stands up like porridge until it moves}, and the laboratory measures
      {viscosity 2500..5000 cP}. {corrosive: Iron salts make it corrosive}. NPSH available is {npsha 8..10 m}. The pump
      {installation=dry: stands in a gallery under the thickener}.
  - id: wash-water
    title: Wash water into a hydrotreater
    topic: high_head
    expect: [high_speed]
    tempting: [metering, plunger, barrel, regenerative_turbine, leakage]
    arguable: [pulsation, standard]
    story: >-
      A {sector=oil_gas: refinery} that {standard=api: buys to API standards} injects {flow 16..26 m3/h} of stripped
      water ahead of an air cooler, at a head of {head 600..850 m}. The water is at {temperature 45..60 °C} and
      {viscosity 0.55 cP}, {corrosive: corrosive with ammonium salts}, and has {npsha 8..11 m} of NPSH. {smooth_flow:
      The spray nozzles need a steady flow}. {hazardous: It still holds enough hydrogen sulphide to be toxic}.
  - id: condenser-hotwell
    title: Condensate from a hotwell
    topic: suction
    expect: [vertical_can]
    tempting: [end_suction, vertical_turbine, self_priming, large_flow]
    story: >-
      A {sector=power: power station} takes {flow 800..1100 m3/h} of condensate through its heaters, a head of
      {head 130..180 m}. The water is very pure, at {temperature 35..45 °C} and {viscosity 0.65 cP}. It {bubble_point:
      is boiling under vacuum} just above the basement floor, which leaves {npsha 0.9..1.2 m} of NPSH. {varying_flow:
      The unit follows the grid's load}, and {critical: trips without this pump}.
  - id: paper-stock
    title: Stock to a paper machine
    topic: short_fibres
    expect: [end_suction]
    tempting: [slurry, progressive_cavity, lobe]
    arguable: [rags, solids]
    story: >-
      A tissue maker sends {flow 250..420 m3/h} from a chest to its refiners at {head 25..38 m}. The stock is at
      {temperature 45..55 °C}, with {solids 2..2.8 vol%} of {fibrous: fibre} and {gas 1..2 vol%} of air. {paper_stock:
      The fibres are short and screened, with no string or rag among them}. The water is {corrosive: corrosive from
      bleaching}, and the chest gives {npsha 9..11 m} of NPSH.
  - id: lime-dosing
    title: Lime milk for pH control
    topic: solids
    expect: [peristaltic, progressive_cavity]
    tempting: [slurry, air_diaphragm, diaphragm]
    arguable: [dosing]
    story: >-
      A {sector=water: waterworks} corrects its pH with {flow 600..1200 L/h} of lime milk, against
      {differential_pressure 2..4 bar}. {metering: The pump's speed sets the dose}. The milk holds {solids 11..14 vol%}
      of {abrasive: gritty lime that settles in any pocket}. Its specific gravity is {specific_gravity 1.15} and its
      viscosity {viscosity 15..30 cP}, at {temperature 5..10 °C}. {tight_space: The dosing room is tiny}.
  - id: river-intake
    title: River water for irrigation
    topic: large_flow
    expect: [mixed_flow, vertical_turbine]
    tempting: [axial_flow, archimedes_screw, slurry]
    arguable: [high_head, pit, submersible]
    story: >-
      An {sector=water: irrigation district} lifts {flow 7000..11000 m3/h} into its main canal, through {head 14..20 m}.
      The pumps {installation=sump: hang in a screened intake bay}. In summer the river is at {temperature 26..31 °C}
      and carries {solids 0.3 vol%} of soft mud, and the weir upstream beats {gas 1 vol%} of air into it. {critical: The
      whole harvest depends on this station}.
  - id: lpg-tanker
    title: Unloading a butane tanker
    topic: hours
    expect: [sliding_vane]
    tempting: [vertical_can, gear,  sealless]
    arguable: [gas, suction, regenerative_turbine]
    story: >-
      A small depot empties road tankers of {flammable: butane} at {flow 20..35 m3/h}, against
      {differential_pressure 4..6 bar}. The liquid has a specific gravity of {specific_gravity 0.58} and a viscosity of
      {viscosity 0.18 cP} at {temperature 5..12 °C}. NPSH available is {npsha 3..4 m}, and the hose lets in
      {gas 1..2 vol%} of vapour. {intermittent: The pump runs for an hour, a few times a week}.
  - id: mine-dewatering
    title: Clear water out of a deep mine
    topic: high_head
    expect: [multistage]
    tempting: [motive, jet, between_bearings, slurry, piston_diaphragm, submersible]
    arguable: [pit]
    story: >-
      A {sector=mining: zinc mine} pumps {flow 180..300 m3/h} to the surface from {installation=dry: a pump room below
      its settlers}, a head of {head 480..700 m}. The water is {corrosive: acid}, warm at {temperature 32..40 °C}, and
      after settling keeps {solids 0.05 vol%} of soft ochre. NPSH available is {npsha 10..13 m}. {intermittent: We pump
      only at night, when power is cheap}. {motive_liquid: A service-water main runs past at high pressure}.
  - id: caustic-ships
    title: Caustic soda into ships
    topic: large_flow
    expect: [end_suction]
    tempting: [gear, sealless, twin_screw, vertical_can, viscosity]
    arguable: [leakage, between_bearings, api_overhung, high_head, density]
    story: >-
      A {sector=chemical: chlor-alkali works} loads ships with caustic soda, {flow 450..600 m3/h} at {head 42..55 m}.
      {hazardous: It blinds and burns, so it must be kept in}, and it is {corrosive: corrosive}. At
      {temperature 35..42 °C} it has a specific gravity of {specific_gravity 1.52} and a viscosity of
      {viscosity 24..32 cP}. The tanks give {npsha 8..10 m} of NPSH, and {intermittent: a ship calls twice a week}.
  - id: crude-charge
    title: Crude through the preheat train
    topic: high_head
    expect: [between_bearings]
    tempting: [twin_screw, barrel, multistage, standard, suction]
    arguable: [large_flow]
    story: >-
      The {sector=oil_gas: refinery's} desalted {flammable: crude} goes on to the furnace at {flow 380..560 m3/h} and
      {head 280..360 m}. It is at {temperature 125..140 °C}, specific gravity {specific_gravity 0.8} and
      {viscosity 2..4 cP}, and still {corrosive: holds corrosive salts} and {solids 0.05 vol%} of soft sediment. The
      desalter's pressure gives a huge {npsha 90..120 m} of NPSH. The site {standard=api: buys to API standards}.
  - id: fuel-transfer
    title: Heavy fuel aboard a ship
    topic: viscosity
    expect: [three_screw, gear, twin_screw]
    tempting: [sliding_vane, progressive_cavity, priming]
    story: >-
      A {sector=marine: bulk carrier} moves {flow 25..45 m3/h} of {liquid_group=oil: heavy fuel oil} from its bunkers to
      the settling tank, against {differential_pressure 4..6 bar}. Warmed to {temperature 38..45 °C}, it has a specific
      gravity of {specific_gravity 0.98} and a viscosity of {viscosity 700..1000 cP}. NPSH available is only
      {npsha 5..6 m}, and there is {gas 1..2 vol%} of air in it. {tight_space: The engine room is crowded}.
      {self_priming: The line drains between transfers, so the pump must prime itself}.
  - id: small-circulator
    title: Hot water round a school
    topic: high_head
    expect: [inline]
    tempting: [regenerative_turbine, vertical_multistage, suction]
    arguable: [large_flow, sealless]
    story: >-
      A {sector=building: district heating} substation sends {flow 10..20 m3/h} of water round a school at
      {head 12..16 m}. {service_kind=closed_circuit: It is a closed loop} at {temperature 75..88 °C} and
      {viscosity 0.35 cP}, with {npsha 30..40 m} of NPSH. The old radiators shed {solids 0.02 vol%} of soft black
      sludge, and {varying_flow: their valves open and shut all day}.
  - id: rinse-tanks
    title: Emptying rinse tanks
    topic: dry_running
    expect: [air_diaphragm, peristaltic]
    tempting: [end_suction, progressive_cavity, priming, sealless, vertical_sump, rags]
    story: >-
      A {sector=chemical: plating shop} empties its rinse tanks at {flow 5..9 m3/h}, against
      {differential_pressure 1.5..2.5 bar}. The rinse is {corrosive: acid}, at {temperature 35..45 °C} and a specific
      gravity of {specific_gravity 1.08}, with {solids 0.5 vol%} of soft hydroxide. Nobody stays to watch, so {run_dry:
      the pump will go on sucking air long after a tank is empty}. {fibrous: Lint from the wiping cloths collects in
      it}. {self_priming: The hose is empty at every start}.
  - id: scrubber
    title: Gypsum slurry round a flue-gas scrubber
    topic: solids
    expect: [slurry]
    tempting: [axial_flow, mixed_flow, between_bearings, non_clog, pit, large_flow]
    story: >-
      The {sector=power: coal station's} scrubber sends {flow 2200..3200 m3/h} up to its spray banks, at
      {head 20..28 m}. The liquor is {corrosive: acid and full of chlorides}, at {temperature 50..60 °C} and
      {viscosity 3..5 cP}, with {gas 2..3 vol%} of oxidation air and {solids 11..15 vol%} of {abrasive: gypsum crystals
      and fly ash}. The tall absorber gives {npsha 14..18 m} of NPSH. The pump {installation=dry: stands indoors at its
      foot}.
  - id: shower-water
    title: White water to a machine's showers
    topic: rags
    expect: [end_suction]
    tempting: [non_clog, multistage, regenerative_turbine]
    arguable: [short_fibres, solids, inline]
    story: >-
      A {sector=pulp_paper: paper mill} reuses {flow 14..20 m3/h} of white water in its showers, at {head 68..80 m}. It
      is at {temperature 50..60 °C} and {viscosity 0.55 cP}, {corrosive: corrosive}, with {gas 1..2 vol%} of air and
      {npsha 8..10 m} of NPSH. It carries {fibrous: fibres}, {paper_stock: short ones from the wire}. {smooth_flow: A
      pulsing spray would mark the sheet}.
