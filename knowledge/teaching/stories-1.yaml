# Level 1: one thing sets the service apart. exercises.yaml explains the notation.
stories:
  - id: molasses-loading
    title: Molasses to road tankers
    topic: viscosity
    expect: [gear, twin_screw, progressive_cavity, lobe]
    tempting: [sliding_vane, air_diaphragm, pit]
    story: >-
      The {sector=food: sugar mill} wants to load feed molasses into road tankers at {flow 15..30 m3/h}, against
      {differential_pressure 5..8 bar}. It is heavy stuff, specific gravity {specific_gravity 1.4}, and comes out of the
      tank at {temperature 35..45 °C} and {viscosity 4000..8000 cP}. The tank stands high, so we have {npsha 9..12 m} of
      NPSH. {tight_space: The loading bay is cramped}. The pump {installation=dry: goes outdoors at the foot of the
      tank}.
  - id: cooling-tower
    title: Cooling water for a whole site
    topic: large_flow
    expect: [between_bearings]
    tempting: [axial_flow, mixed_flow, vertical_turbine]
    arguable: [pit]
    story: >-
      Our {sector=chemical: chemical site} is getting a new cooling tower. The pump {installation=dry: stands on a slab
      beside the basin}, with {npsha 9..11 m} of NPSH, and sends {flow 1800..3000 m3/h} round the exchangers at
      {head 45..60 m}. The water is at {temperature 28..33 °C} and picks up {solids 0.1 vol%} of soft dust from the air.
      {critical: If it stops, the site stops}.
  - id: boiler-feed
    title: Feed water for a mill's boiler
    topic: high_head
    expect: [multistage]
    tempting: [between_bearings, barrel, vertical_can, high_speed, pit]
    story: >-
      The {sector=pulp_paper: paper mill} needs a feed pump for its bark boiler. Water leaves the deaerator at
      {temperature 105..125 °C}, specific gravity {specific_gravity 0.95} and only {viscosity 0.25 cP}, with
      {npsha 12..16 m} of NPSH. We want {flow 110..180 m3/h} at {head 550..800 m}, and {varying_flow: the demand swings
      with the steam load}. The pump {installation=dry: stands on the ground floor, far below the deaerator}.
  - id: cyclone-feed
    title: Mill discharge to the cyclones
    topic: solids
    expect: [slurry]
    tempting: [non_clog, piston_diaphragm, between_bearings, large_flow]
    story: >-
      At the {sector=mining: copper concentrator}, {flow 2000..2800 m3/h} goes from the mill's hopper up to the
      cyclones, a head of {head 22..35 m}. It carries {solids 17..22 vol%} of {abrasive: sharp ground ore} and behaves
      like a liquid of {viscosity 5..8 cP}, at {temperature 35..45 °C}. Froth leaves {gas 1..2 vol%} of air in it, and
      {corrosive: the process water is salty enough to eat steel}.
  - id: coagulant
    title: Coagulant for a waterworks
    topic: dosing
    expect: [metering, diaphragm, peristaltic]
    tempting: [sealless, air_diaphragm, gear]
    arguable: [large_flow, progressive_cavity, plunger]
    story: >-
      A large {sector=water: waterworks} adds {flow 700..1100 L/h} of ferric sulphate to its raw water, against
      {differential_pressure 4..6 bar}. {metering: The pump itself must set the rate, to within a percent or so}. The
      liquid is {corrosive: very corrosive}, has a specific gravity of {specific_gravity 1.55}, and thickens to
      {viscosity 25..40 cP} on a night at {temperature 2..6 °C}. The tank gives {npsha 6..7 m} of NPSH.
  - id: borehole
    title: A town's new water source
    topic: pit
    expect: [submersible, vertical_turbine]
    tempting: [vertical_sump, self_priming, jet]
    story: >-
      The {sector=water: town's waterworks} has a new source, good for {flow 60..110 m3/h}. With the rise to the
      reservoir the head is {head 70..100 m}. The water is a cold {temperature 6..10 °C}, stands {installation=well: far
      down a narrow borehole}, and brings {gas 1 vol%} of air and {solids 0.01 vol%} of soft iron floc with it.
  - id: toxic-solvent
    title: Chlorinated solvent to a reactor
    topic: leakage
    expect: [sealless]
    tempting: [gear, air_diaphragm, api_overhung]
    story: >-
      In the {sector=chemical: fine chemicals plant}, a clean chlorinated solvent goes to a reactor at
      {flow 20..45 m3/h} and {head 28..45 m}. It is dense, specific gravity {specific_gravity 1.46}, and thin at
      {viscosity 0.55 cP}. We chill it to {temperature -15..-5 °C}, which leaves {npsha 5..7 m} of NPSH. {hazardous: The
      vapour is toxic, and the permit allows no leak at all}.
  - id: raw-sewage
    title: Raw sewage in a dry well
    topic: rags
    expect: [non_clog]
    tempting: [progressive_cavity, slurry, self_priming]
    arguable: [pit]
    story: >-
      A {sector=wastewater: sewage station} is being refitted. The pumps {installation=dry: stand in a dry chamber below
      the water level}, with {npsha 9..11 m} of NPSH, and each lifts {flow 250..450 m3/h} through {head 16..26 m}.
      {varying_flow: Nights are much quieter than mornings}. There is no screen upstream, so {fibrous: wipes and rags
      arrive with everything else}. In winter it runs at {temperature 6..10 °C}.
  - id: storm-water
    title: Storm water over a river bank
    topic: large_flow
    expect: [axial_flow]
    tempting: [vertical_turbine, between_bearings]
    arguable: [pit, submersible, archimedes_screw]
    story: >-
      The {sector=water: drainage board} must put {flow 9000..14000 m3/h} of screened storm water over the river bank, a
      head of {head 3.5..5 m}. The pump {installation=sump: hangs in an open forebay} and {intermittent: runs only after
      heavy rain}. The water can be as cold as {temperature 2..5 °C} and is brown with {solids 0.2 vol%} of soft silt.
      At high tide it is {corrosive: brackish}.
  - id: lube-oil
    title: Oil for a mill's gearbox
    topic: lubricity
    expect: [gear, three_screw]
    tempting: [metering, sliding_vane, lobe]
    arguable: [viscosity, large_flow, pulsation]
    story: >-
      A {sector=power: power station} needs {flow 4..8 m3/h} at {differential_pressure 6..9 bar} for the gearbox of a
      coal mill. The liquid is {lubricating: clean, filtered lubricating oil}, specific gravity {specific_gravity 0.86}
      and {viscosity 18..24 cP} at {temperature 45..50 °C}. It comes back with {gas 1..2 vol%} of air in it.
      {smooth_flow: The bearings need a steady supply}.
  - id: hotel-hot-water
    title: Hot water up a hotel tower
    topic: high_head
    expect: [vertical_multistage]
    tempting: [regenerative_turbine, multistage, high_speed, pit, suction]
    arguable: [large_flow]
    story: >-
      A {sector=building: hotel tower} sends {flow 10..16 m3/h} of hot water to the tank on its top floor, a head of
      {head 110..140 m}. The water is at {temperature 60..70 °C} and {viscosity 0.45 cP}, and the street main gives
      {npsha 32..40 m} of NPSH. {varying_flow: Demand peaks at breakfast}, and {smooth_flow: the guests must hear no
      throbbing in the pipes}. The pump {installation=dry: stands in the second basement}.
  - id: settling-pond
    title: Water from a settling pond
    topic: priming
    expect: [self_priming]
    tempting: [rags, progressive_cavity, jet, submersible, slurry]
    arguable: [air_diaphragm]
    story: >-
      A {sector=mining: quarry} takes {flow 50..90 m3/h} from its settling pond to the wash plant at {head 18..28 m}.
      Nothing may be hung in the water, so the pump sits on the bank, {suction_lift 2.5..3.5 m} above it, and
      {self_priming: must pick up by itself at every start}. The water is at {temperature 4..8 °C}, cloudy with
      {solids 0.3 vol%} of soft clay, and {corrosive: acid enough to attack iron}. {fibrous: Strands of pond weed drift
      in}.
  - id: hot-oil-loop
    title: Heat-transfer oil round a loop
    topic: duty_class
    expect: [api_overhung, sealless]
    tempting: [end_suction, gear, twin_screw, barrel, pit, large_flow]
    story: >-
      A board press is heated by a loop of synthetic oil at {temperature 290..330 °C}, where it has a specific gravity
      of {specific_gravity 0.8} and a viscosity of {viscosity 0.5 cP}. We circulate {flow 180..240 m3/h} at
      {head 55..80 m}, with {npsha 7..9 m} of NPSH. {varying_flow: The flow drops between batches}, and the old pipework
      sheds {solids 0.05 vol%} of soft carbon. The pump {installation=dry: stands in the heater house, below the
      expansion tank}.
  - id: well-injection
    title: Brine down a disposal well
    topic: high_head
    expect: [plunger]
    tempting: [shear, progressive_cavity, barrel, high_speed, piston_diaphragm, pit]
    story: >-
      An {sector=oil_gas: oil lease} gets rid of {flow 6..11 m3/h} of filtered brine down an old well, which takes
      {differential_pressure 220..320 bar}. The brine is {corrosive: hard on carbon steel}, has a specific gravity of
      {specific_gravity 1.12}, and arrives at {temperature 55..70 °C} and {viscosity 0.8 cP}. A charge pump gives us
      {npsha 20..28 m} of NPSH. The pump {installation=dry: sits on a skid beside the wellhead}. {shear_sensitive: A
      polymer in it is spoilt by hard shear}.
  - id: glucose-syrup
    title: Glucose syrup to the cookers
    topic: viscosity
    expect: [lobe, twin_screw, progressive_cavity]
    tempting: [peristaltic, gear, pit]
    arguable: [hygiene]
    story: >-
      A {sector=food: sweet factory} moves {flow 10..20 m3/h} of glucose syrup to its cookers, against
      {differential_pressure 4..7 bar}. {hygienic: The line is cleaned in place every night}. At {temperature 45..55 °C}
      the syrup has a specific gravity of {specific_gravity 1.4} and a viscosity of {viscosity 5000..9000 cP}. NPSH
      available is {npsha 7..9 m}, and {tight_space: floor space is short}. The pump {installation=dry: goes right under
      the tank's cone}.
  - id: chilled-water
    title: Chilled glycol for a hospital
    topic: large_flow
    expect: [end_suction]
    tempting: [mixed_flow, vertical_multistage, viscosity]
    arguable: [between_bearings]
    story: >-
      The {sector=building: hospital's} main {service_kind=closed_circuit: ice-storage loop} circulates
      {flow 320..400 m3/h} at {head 20..24 m}. With its glycol the water has a specific gravity of
      {specific_gravity 1.04} and a viscosity of {viscosity 6..8 cP} at {temperature -6..-3 °C}. The expansion vessel
      gives {npsha 18..25 m} of NPSH, and {varying_flow: the load follows the weather}.
  - id: bottling-drains
    title: Wash water from a plant's drains
    topic: pit
    expect: [submersible, vertical_sump]
    tempting: [progressive_cavity, air_diaphragm, slurry, non_clog]
    arguable: [self_priming]
    story: >-
      Rinse water in a {sector=food: bottling hall} runs to {installation=sump: a pit under the floor, with no room for
      a chamber beside it}. We need to send {flow 25..50 m3/h} to the effluent plant at {head 12..20 m}, {intermittent:
      whenever the float calls for it}. It is at {temperature 30..38 °C}, {corrosive: sharp with acid cleaner}, and
      holds {solids 0.2 vol%} of soft yeast.
  - id: solvent-transfer
    title: Ethanol between two tanks
    topic: standard
    expect: [end_suction]
    tempting: [sliding_vane, sealless, air_diaphragm]
    story: >-
      A fuel depot moves {flow 60..100 m3/h} of ethanol between two tanks at {head 30..45 m}. It has a specific gravity
      of {specific_gravity 0.79} and a viscosity of {viscosity 1.3 cP} at {temperature 8..14 °C}, and it is {flammable:
      highly flammable}. NPSH available is {npsha 6..8 m}. {standard=general: The owner buys to ordinary industrial
      standards, not to API}.
  - id: jacket-water
    title: Jacket water in a crowded module
    topic: space
    expect: [inline]
    tempting: [vertical_multistage, sealless, vertical_can]
    story: >-
      A compressor package needs {flow 60..110 m3/h} of jacket coolant at {head 28..40 m}. It is glycol and water at
      {temperature 75..88 °C}, specific gravity {specific_gravity 1.04} and {viscosity 1.1 cP}, with {npsha 8..11 m} of
      NPSH and {gas 0.5 vol%} of air after a refill. {tight_space: There is no floor left for a baseplate}.
  - id: naphtha-rundown
    title: Naphtha to storage
    topic: fire
    expect: [api_overhung]
    tempting: [end_suction, vertical_can, sealless, sliding_vane]
    story: >-
      The {sector=oil_gas: refinery} runs {flow 110..200 m3/h} of heavy naphtha down to storage at {head 65..95 m}. It
      leaves the cooler at {temperature 38..48 °C}, specific gravity {specific_gravity 0.75} and a mere
      {viscosity 0.55 cP}, with {npsha 6..7 m} of NPSH. {flammable: Any leak could catch fire}, and {varying_flow: the
      rate changes with the crude}.
