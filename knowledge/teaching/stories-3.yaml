# Level 3: several hard facts compete, and one settles the type. exercises.yaml explains the notation.
stories:
  - id: concentrate-line
    title: Concentrate down a long pipeline
    topic: high_head
    expect: [piston_diaphragm, piston]
    tempting: [pit, slurry, plunger, progressive_cavity, multistage]
    arguable: [solids]
    story: >-
      An {sector=mining: iron mine} sends {flow 150..260 m3/h} of concentrate to the coast. It is {solids 26..32 vol%}
      of {abrasive: hard, finely ground ore}, specific gravity {specific_gravity 2.1} and {viscosity 15..30 cP}, at
      {temperature 25..35 °C} in {corrosive: brackish water}. The line takes {differential_pressure 90..140 bar}, and a
      charge pump gives {npsha 18..24 m} of NPSH. The pump {installation=dry: stands in a hall below the storage tanks}.
  - id: hydrocracker-charge
    title: Charge to a hydrocracker
    topic: high_head
    expect: [barrel]
    tempting: [multistage, plunger, high_speed, leakage]
    arguable: [duty_class, fire]
    story: >-
      The {sector=oil_gas: hydrocracker} takes {flow 200..320 m3/h} of {flammable: gas oil} at a fierce
      {temperature 230..280 °C}, specific gravity {specific_gravity 0.78} and {viscosity 1..2 cP}. It is {corrosive:
      corrosive with sulphur} and carries {solids 0.01 vol%} of soft fines past the filters. The reactor needs
      {head 1700..2200 m} of head, and the surge drum gives {npsha 14..18 m} of NPSH. {hazardous: A leak would release
      toxic gas}. The site {standard=api: buys to API standards}.
  - id: hot-pitch
    title: Hard pitch to the flaker
    topic: viscosity
    expect: [twin_screw]
    tempting: [api_overhung, progressive_cavity, three_screw, lobe, leakage]
    arguable: [gear, duty_class]
    story: >-
      A {sector=oil_gas: refinery} that {standard=api: buys to API standards} sends {flow 70..130 m3/h} of pitch to its
      flakers, against {differential_pressure 8..13 bar}. It is {flammable: above its flash point} at
      {temperature 250..285 °C}, and {corrosive: sour enough to corrode steel}. Even so hot it has a viscosity of
      {viscosity 1200..2000 cP}, at a specific gravity of {specific_gravity 1.02}. NPSH available is {npsha 6..7.5 m}.
      {hazardous: Its fumes are toxic}.
  - id: filler-paste
    title: Filled paste to a packing line
    topic: solids
    expect: [progressive_cavity, peristaltic]
    tempting: [slurry, twin_screw, lobe, dosing]
    arguable: [viscosity]
    story: >-
      A {sector=chemical: coatings plant} feeds {flow 8..16 m3/h} of water-based paste to its packing line, against
      {differential_pressure 5..8 bar}. It is at {temperature 30..40 °C}, specific gravity {specific_gravity 1.35} and a
      stiff {viscosity 6000..11000 cP}, with {solids 14..20 vol%} of {abrasive: ground quartz} and {gas 1..3 vol%} of
      air from the mixer. NPSH available is {npsha 8..10 m}. {metering: The pump's speed sets the fill}.
  - id: lng-sendout
    title: LNG out of a storage tank
    topic: pit
    expect: [submersible]
    tempting: [vertical_turbine, sealless, vertical_sump]
    story: >-
      An {sector=oil_gas: import terminal} draws {flow 300..450 m3/h} of {flammable: liquefied natural gas} at
      {head 130..180 m}. It is at {temperature -162 °C}, specific gravity {specific_gravity 0.45} and
      {viscosity 0.13 cP}. The tank has no opening below its roof, so {installation=well: the pump goes down a column
      into the liquid}. {varying_flow: Send-out follows the weather}, and {critical: a city's gas depends on it}.
  - id: light-ends-pipeline
    title: Light liquids into a pipeline
    topic: density
    expect: [barrel]
    tempting: [standard, vertical_can, high_speed, plunger, viscosity]
    arguable: [fire]
    story: >-
      A {sector=oil_gas: gas plant} ships {flow 200..300 m3/h} of {flammable: mixed light hydrocarbons} at a head of
      {head 800..950 m}. They are at {temperature 10..20 °C}, with a specific gravity of {specific_gravity 0.5} and a
      viscosity of {viscosity 0.12 cP}. A booster gives {npsha 30..45 m} of NPSH. {varying_flow: The rate changes from
      day to day}, and {smooth_flow: the custody meter needs a steady flow}. The owner {standard=api: buys to API
      standards}.
  - id: hot-diesel
    title: Hot diesel into a reactor loop
    topic: duty_class
    expect: [barrel]
    tempting: [leakage, high_speed, plunger, vertical_can, large_flow]
    story: >-
      A {sector=oil_gas: refinery} feeds {flow 140..220 m3/h} of {flammable: diesel} to a treater at {head 650..850 m}.
      It comes straight from the column at {temperature 240..290 °C}, specific gravity {specific_gravity 0.72} and
      {viscosity 0.4 cP}, with {npsha 12..16 m} of NPSH. {corrosive: Its sulphur corrodes plain steel}, and it brings
      {solids 0.01 vol%} of soft scale. {hazardous: Dissolved sour gas makes it toxic}.
  - id: latex
    title: Latex to a coating kitchen
    topic: shear
    expect: [progressive_cavity, lobe, peristaltic]
    tempting: [sliding_vane, sealless]
    arguable: [air_diaphragm]
    story: >-
      A {sector=pulp_paper: board mill} moves {flow 12..24 m3/h} of latex to its coating kitchen, against
      {differential_pressure 3..4.5 bar}. The latex is at {temperature 25..35 °C}, specific gravity
      {specific_gravity 1.02} and {viscosity 60..100 cP}, and foams to {gas 1..2 vol%} of air. NPSH available is
      {npsha 7..9 m}. {shear_sensitive: Worked hard, it curdles into lumps of rubber}.
  - id: sulphur-pit
    title: Molten sulphur to a burner
    topic: pit
    expect: [vertical_sump]
    tempting: [gear, submersible, sealless]
    arguable: [setting]
    story: >-
      A {sector=chemical: sulphuric acid plant} feeds its burner with {flow 15..30 m3/h} of molten sulphur at
      {head 30..45 m}. It is kept at {temperature 135..145 °C}, because {solidifies: it freezes if it cools}. Its
      specific gravity is {specific_gravity 1.79} and its viscosity {viscosity 8..10 cP}, with {solids 0.05 vol%} of
      soft ash. It lies in {installation=sump: a covered pit below grade}. {varying_flow: The burner turns down at
      night}.
  - id: aniline
    title: Aniline from a still
    topic: leakage
    expect: [sealless]
    tempting: [api_overhung, diaphragm, vertical_can]
    story: >-
      A {sector=chemical: dye works} sends {flow 25..50 m3/h} of clean aniline from a still to storage, at
      {head 40..60 m}. It is hot, {temperature 110..135 °C}, and {flammable: above its flash point}, with a specific
      gravity of {specific_gravity 0.93} and a viscosity of {viscosity 0.7 cP}. NPSH available is {npsha 4.5..6 m}.
      {hazardous: It poisons through the skin, so not a drip may escape}.
  - id: test-rig
    title: Pure water for a test rig
    topic: large_flow
    expect: [plunger, diaphragm]
    tempting: [metering, high_speed, regenerative_turbine, pit]
    story: >-
      A {sector=power: test rig at a power station} needs {flow 1.5..3 m3/h} of pure water at
      {differential_pressure 120..170 bar}, day and night. The water is at {temperature 70..85 °C}, specific gravity
      {specific_gravity 0.97} and only {viscosity 0.37 cP}, and so pure that {corrosive: it attacks carbon steel}. A
      booster gives {npsha 20..28 m} of NPSH. {tight_space: The rig has little room to spare}. The pump
      {installation=dry: will stand on an upper floor}.
  - id: oil-pipeline
    title: Heavy crude into a pipeline
    topic: viscosity
    expect: [twin_screw, three_screw]
    tempting: [plunger, barrel, progressive_cavity, pit]
    story: >-
      A {sector=oil_gas: field station} ships {flow 200..320 m3/h} of {flammable: heavy crude} at
      {differential_pressure 35..48 bar}. At {temperature 40..50 °C} it has a specific gravity of
      {specific_gravity 0.97} and a viscosity of {viscosity 2400..3600 cP}. It still holds {gas 1..2 vol%} of gas, and
      the tanks give {npsha 8..10 m} of NPSH. {varying_flow: The rate changes as wells come and go}. The pump
      {installation=dry: stands in the open, in a desert}.
  - id: skimmings
    title: Float from a flotation cell
    topic: gas
    expect: [progressive_cavity, lobe]
    tempting: [end_suction, self_priming, slurry, air_diaphragm, rags, viscosity]
    story: >-
      A {sector=food: dairy's} effluent plant skims {flow 10..20 m3/h} off its flotation cell and sends it on at
      {differential_pressure 2.5..4 bar}. The skimmings are at {temperature 30..38 °C} and {viscosity 25..30 cP},
      {corrosive: sour with lactic acid}, with {solids 2..3 vol%} of soft curd. They reach the pump with
      {gas 16..22 vol%} of air still in them. {intermittent: It runs a few hours a shift}. {fibrous: A few threads of
      cheesecloth get through}.
  - id: fire-water
    title: Fire water for a warehouse
    topic: large_flow
    expect: [between_bearings]
    tempting: [space, vertical_turbine, multistage, self_priming]
    arguable: [pit, high_head]
    story: >-
      A {sector=building: distribution warehouse} needs a {service_kind=fire: sprinkler pump} for {flow 450..650 m3/h}
      at {head 85..110 m}. It {installation=dry: stands beside a steel tank} that gives {npsha 10..12 m} of NPSH. The
      water can fall to {temperature 4..6 °C} and holds {solids 0.02 vol%} of soft rust. {intermittent: Apart from a
      weekly test it may never run}. {tight_space: The pump house is small}.
  - id: ballast-stripping
    title: Stripping a ship's ballast tanks
    topic: motive
    expect: [jet]
    tempting: [air_diaphragm, piston, submersible]
    arguable: [priming]
    story: >-
      A {sector=marine: tanker} must strip the last of its ballast, {flow 15..25 m3/h} at {head 8..12 m}. It is
      {corrosive: sea water} at {temperature 5..12 °C}, specific gravity {specific_gravity 1.025}, with
      {solids 0.5 vol%} of soft mud, and {self_priming: the line is full of air at the start}. {motive_liquid: The fire
      main runs past under pressure, and its water may go overboard too}. {tight_space: Room is short}.
  - id: caustic-dosing
    title: Caustic for a bleaching stage
    topic: dosing
    expect: [metering]
    tempting: [sealless, air_diaphragm, regenerative_turbine]
    arguable: [diaphragm, peristaltic, large_flow, leakage, progressive_cavity, plunger]
    story: >-
      A {sector=pulp_paper: pulp mill} adds {flow 700..1100 L/h} of caustic soda to a bleaching stage, against
      {differential_pressure 6..9 bar}. It is {corrosive: corrosive} and {hazardous: must not leak where people work}.
      At {temperature 35..45 °C} its specific gravity is {specific_gravity 1.5} and its viscosity {viscosity 20..28 cP}.
      There is no flow meter: {metering: the pump's setting is the dose}. NPSH available is {npsha 7..9 m}.
  - id: toxic-crystals
    title: Toxic mother liquor from a centrifuge
    topic: solids
    expect: [end_suction]
    tempting: [sealless, air_diaphragm, slurry]
    arguable: [leakage, api_overhung, inline]
    story: >-
      A {sector=chemical: pesticide plant} returns {flow 40..70 m3/h} of mother liquor to its crystalliser at
      {head 25..38 m}. {hazardous: It is toxic and must be kept in}, and it is {corrosive: corrosive} too. It runs at
      {temperature 70..85 °C}, specific gravity {specific_gravity 1.15} and {viscosity 2..3 cP}, with {npsha 6..7 m} of
      NPSH. The centrifuge lets through {solids 0.4..0.8 vol%} of {abrasive: fine, hard crystals}.
  - id: underflow
    title: Thickener underflow to a filter
    topic: large_flow
    expect: [peristaltic, progressive_cavity]
    tempting: [piston_diaphragm, lobe]
    arguable: [solids, air_diaphragm]
    story: >-
      A {sector=mining: gold plant} draws {flow 2..4 m3/h} from under a small thickener and sends it on at
      {differential_pressure 5..7 bar}. It is {solids 28..34 vol%} of {abrasive: sharp concentrate}, specific gravity
      {specific_gravity 1.8} and {viscosity 25..45 cP}, at {temperature 35..45 °C}. {corrosive: The liquor is acid}, and
      the thickener gives {npsha 8..10 m} of NPSH.
  - id: reflux
    title: Reflux for a light-ends column
    topic: suction
    expect: [vertical_can]
    tempting: [sealless, high_speed, sliding_vane, leakage]
    story: >-
      A {sector=oil_gas: refinery} that {standard=api: buys to API standards} is pushing a column harder. Reflux rises
      to {flow 220..340 m3/h} at {head 80..110 m}: {flammable: light naphtha} at {temperature 60..75 °C}, specific
      gravity {specific_gravity 0.63} and {viscosity 0.2 cP}, {corrosive: with a little acid water}. The old drum cannot
      be raised, and the bigger flow leaves just {npsha 0.7..1.1 m} of NPSH. {hazardous: Benzene makes it toxic}.
