# Sewage, slurries, the liquors of mills, and melts. The format is in docs/names.md.
# Where `gives` has solids, the density is the carrier's and the viscosity is the mixture's.
liquids:
  # Sewage
  - id: raw_sewage
    name: raw sewage
    names: [sewage, sewerage, crude sewage, unscreened sewage, foul sewage, domestic sewage, sanitary sewage,
      combined sewage, storm sewage, raw waste water, municipal waste water, domestic waste water,
      sanitary waste water, sanitary waste, black water, septage, septic waste, faecal sludge, fecal sludge]
    fluid_only: [influent]
    group: sewage
    gives: {service_kind: drainage}
    nature: [fibrous]
    basis: water
    freezes: -1 degC
    source: &like_water "judgement: too dilute to differ from water"
  - id: waste_water
    name: waste water
    group: sewage
    nature: [fibrous]
    basis: water
    vague: yes
    covers: [sewage, water, sour_water]
    instead:
      - {liquid: effluent, sectors: [oil_gas, chemical, power, mining], words: [industrial, process, chemical]}
    ask: Is it unscreened sewage, with rags?
    source: *like_water
  - id: screened_sewage
    name: screened sewage
    names: [settled sewage, screened waste water, primary effluent, macerated sewage, septic tank effluent]
    group: sewage
    gives: {service_kind: drainage}
    basis: water
    freezes: -1 degC
    source: *like_water
  - id: grey_water
    name: grey water
    names: [gray water, sullage, laundry water]
    group: sewage
    gives: {service_kind: drainage}
    basis: water
    source: *like_water
  - id: effluent
    name: effluent
    names: [trade effluent, industrial effluent, trade waste, industrial waste water, process waste water,
      liquid waste, aqueous waste]
    group: water
    gives: {service_kind: drainage}
    basis: water
    rough: yes
    vague: yes
    covers: [water, sewage, sour_water, brine]
    ask: What is in it, and what is its pH?
    source: *like_water
  - id: final_effluent
    name: final effluent
    names: [treated effluent, secondary effluent, tertiary effluent, clarified effluent, treated sewage,
      treated sewage effluent, treated waste water, tse]
    group: water
    basis: water
    freezes: -1 degC
    source: *like_water
  - id: leachate
    name: leachate
    names: [landfill leachate]
    group: sewage
    gives: {service_kind: drainage}
    nature: [corrosive]
    basis: water
    instead:
      - {liquid: leach_solution, sectors: [mining], words: [heap]}
    source: *like_water
  - id: centrate
    name: centrate
    names: [sludge liquor, supernatant, return liquor, dewatering liquor]
    group: sewage
    basis: water
    source: *like_water

  # Sludges
  - id: sludge
    name: sludge
    group: sewage
    nature: [fibrous]
    basis: water
    gives: {solids: 3 wt%, solids_specific_gravity: 1.4}
    viscosity: [[20 degC, 30 cP]]
    range: &works [0 degC, 70 degC]
    strength_is_solids: yes
    rough: yes
    vague: yes
    covers: [sewage, slurry]
    instead:
      - {liquid: oil_sludge, sectors: [marine], words: [oil, oily, fuel, purifier, crude]}
      - {liquid: chemical_sludge, sectors: [mining, chemical, power]}
    ask: What kind of sludge is it, and what are its dry solids?
    source: &sewage_works "judgement: typical of sewage works"
  - id: primary_sludge
    name: primary sludge
    names: [sewage sludge, raw sludge, mixed sludge, co-settled sludge, municipal sludge, septic sludge, biosolids]
    group: sewage
    nature: [fibrous]
    basis: water
    gives: {solids: 4 wt%, solids_specific_gravity: 1.4}
    viscosity: [[20 degC, 50 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: &dry_solids What are its dry solids?
    source: *sewage_works
  - id: activated_sludge
    name: activated sludge
    names: [return activated sludge, waste activated sludge, surplus activated sludge, return sludge, surplus sludge,
      excess sludge, secondary sludge, biological sludge, biosludge, humus sludge, mixed liquor, mlss, ras]
    fluid_only: [was, sas]
    group: sewage
    nature: [fibrous]
    basis: water
    gives: {solids: 0.8 wt%, solids_specific_gravity: 1.25}
    viscosity: [[20 degC, 5 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: *dry_solids
    source: *sewage_works
  - id: digested_sludge
    name: digested sludge
    names: [digester sludge, anaerobic sludge, digested sewage sludge]
    group: sewage
    nature: [fibrous]
    basis: water
    gives: {solids: 3.5 wt%, solids_specific_gravity: 1.5}
    viscosity: [[35 degC, 30 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: *dry_solids
    source: *sewage_works
  - id: thickened_sludge
    name: thickened sludge
    names: [thick sludge, thickened activated sludge, thickened waste activated sludge, thickened primary sludge,
      thickened sewage sludge, thickened was, thickened sas, twas, daf sludge, daf float, flotation sludge]
    group: sewage
    nature: [fibrous, non_newtonian]
    basis: water
    gives: {solids: 6 wt%, solids_specific_gravity: 1.4}
    viscosity: [[20 degC, 800 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: *dry_solids
    source: *sewage_works
  - id: sludge_cake
    name: sludge cake
    names: [dewatered sludge, dewatered cake, dewatered biosolids, dewatered sewage sludge, biosolids cake,
      filter cake, centrifuge cake, press cake]
    fluid_only: [cake]
    group: sewage
    nature: [non_newtonian]
    basis: water
    gives: {solids: 22 wt%, solids_specific_gravity: 1.4}
    viscosity: [[20 degC, 100000 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: What are its dry solids, and how is it fed into the pump?
    source: "judgement: it does not flow, so the viscosity only stands for its stiffness"
  - id: chemical_sludge
    name: chemical sludge
    names: [alum sludge, ferric sludge, hydroxide sludge, waterworks sludge, coagulation sludge, lime sludge]
    group: slurry
    basis: water
    gives: {solids: 3 wt%, solids_specific_gravity: 2.0, particle_size: 0.02 mm}
    viscosity: [[20 degC, 15 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: *dry_solids
    source: "judgement: a soft precipitate from a clarifier"
  - id: scum
    name: scum
    names: [skimmings, grease trap waste, fats oils and grease]
    fluid_only: [fog]
    group: sewage
    nature: [fibrous]
    basis: water
    viscosity: [[20 degC, 100 cP]]
    range: *works
    rough: yes
    ask: How much water goes with it?
    source: *sewage_works
  - id: grit
    name: grit slurry
    names: [sewage grit]
    fluid_only: [grit]
    group: sewage
    nature: [abrasive, fibrous]
    basis: water
    gives: {solids: 5 wt%, solids_specific_gravity: 2.65, particle_size: 0.4 mm}
    strength_is_solids: yes
    rough: yes
    ask: How much grit does it carry at the start of a run?
    source: *sewage_works
  - id: manure
    name: manure
    names: [manure slurry, cattle slurry, cow slurry, pig slurry, farm slurry, animal slurry, dung, digestate,
      biogas substrate, food waste, organic waste]
    group: sewage
    nature: [fibrous, non_newtonian]
    basis: water
    gives: {solids: 8 wt%, solids_specific_gravity: 1.4}
    viscosity: [[20 degC, 300 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: What are its dry solids, and does it hold straw or stones?
    source: "judgement: typical of farms and biogas plants"

  # Mineral slurries
  - id: slurry
    name: slurry
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 30 wt%, solids_specific_gravity: 2.65, particle_size: 0.15 mm}
    strength_is_solids: yes
    rough: yes
    vague: yes
    covers: [slurry, sewage, pulp, food]
    instead:
      - {liquid: manure, words: [farm, cattle, pig, biogas]}
      - {liquid: puree, sectors: [food]}
    ask: &solids What are the solids' concentration, specific gravity and size?
    source: &minerals "judgement: typical of mineral processing"
  - id: ore_slurry
    name: ore slurry
    names: [mineral slurry, ore pulp, flotation feed, flotation slurry, cyclone overflow, leach slurry, cil slurry,
      middlings, phosphate slurry, phosphate rock slurry, bauxite slurry, laterite slurry]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 35 wt%, solids_specific_gravity: 2.8, particle_size: 0.08 mm}
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: tailings
    name: tailings
    names: [tailings slurry, mine tailings, flotation tails, final tails, slimes, hydraulic fill]
    fluid_only: [tails]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 40 wt%, solids_specific_gravity: 2.7, particle_size: 0.07 mm}
    viscosity: [[20 degC, 4 cP]]
    range: &slurry [0 degC, 90 degC]
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: thickener_underflow
    name: thickener underflow
    names: [thickened tailings, thickened slurry]
    fluid_only: [underflow]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 55 wt%, solids_specific_gravity: 2.7, particle_size: 0.05 mm}
    viscosity: [[20 degC, 40 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    instead:
      - {liquid: thickened_sludge, sectors: [wastewater], words: [sludge]}
      - {liquid: chemical_sludge, sectors: [water]}
    ask: What are its solids and its yield stress?
    source: *minerals
  - id: mill_discharge
    name: mill discharge
    names: [cyclone feed, hydrocyclone feed, cyclone underflow, mill slurry, ground ore]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 60 wt%, solids_specific_gravity: 2.8, particle_size: 0.4 mm}
    viscosity: [[20 degC, 10 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: mineral_concentrate
    name: mineral concentrate
    names: [concentrate slurry, ore concentrate, iron concentrate, iron ore concentrate, iron ore slurry,
      copper concentrate, zinc concentrate, lead concentrate, nickel concentrate, gold concentrate,
      pyrite concentrate, magnetite, hematite, haematite, dense medium, heavy medium]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 60 wt%, solids_specific_gravity: 4.5, particle_size: 0.04 mm}
    viscosity: [[20 degC, 10 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: concentrate
    name: concentrated liquor
    fluid_only: [concentrate]
    group: chemical
    basis: water
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 5 cP]]
    range: *slurry
    rough: yes
    vague: yes
    covers: [slurry, food, brine, chemical]
    instead:
      - {liquid: ro_concentrate, words: [ro, reverse osmosis, membrane], sectors: [water, wastewater]}
      - {liquid: mineral_concentrate, sectors: [mining], words: [ore, flotation, thickener, pipeline]}
      - {liquid: juice_concentrate, sectors: [food]}
    ask: What is it a concentrate of?
    source: &guess "judgement: the word says little, so these are only a starting point"
  - id: froth
    name: flotation froth
    names: [froth, flotation concentrate, rougher concentrate]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 25 wt%, solids_specific_gravity: 3.8, particle_size: 0.05 mm, gas: 15 vol%}
    strength_is_solids: yes
    rough: yes
    ask: How much air is left in it at the pump?
    source: *minerals
  - id: paste_backfill
    name: paste backfill
    names: [paste fill, paste tailings, tailings paste, cemented paste, thickened paste, mine backfill]
    fluid_only: [backfill]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 75 wt%, solids_specific_gravity: 2.7, particle_size: 0.04 mm}
    viscosity: [[20 degC, 5000 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: What is its yield stress or its slump?
    source: *minerals
  - id: paste
    name: paste
    group: chemical
    nature: [non_newtonian]
    basis: water
    density: [[20 degC, 1300 kg/m3]]
    viscosity: [[20 degC, 20000 cP]]
    range: *slurry
    rough: yes
    vague: yes
    covers: [slurry, food, chemical]
    instead:
      - {liquid: paste_backfill, sectors: [mining], words: [backfill, tailings, mine, stope]}
      - {liquid: food_paste, sectors: [food]}
    ask: What is the paste made of, and does it flow by itself?
    source: *guess
  - id: sand_slurry
    name: sand slurry
    names: [sand and water, mineral sand, silica sand, silica slurry, frac slurry, proppant slurry, oil sand slurry]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 30 wt%, solids_specific_gravity: 2.65, particle_size: 0.4 mm}
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: gravel
    name: sand and gravel
    names: [gravel, gravel slurry, dredge spoil, dredged material, dredge slurry, tunnel spoil]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 30 wt%, solids_specific_gravity: 2.65, particle_size: 3 mm}
    strength_is_solids: yes
    rough: yes
    ask: How large is the largest stone?
    source: "judgement: typical of dredging"
  - id: coal_slurry
    name: coal slurry
    names: [coal fines, coal water slurry, coal tailings, coke slurry, coke fines]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 40 wt%, solids_specific_gravity: 1.45, particle_size: 0.25 mm}
    viscosity: [[20 degC, 10 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *minerals
  - id: carbon_slurry
    name: carbon slurry
    names: [activated carbon, pac slurry, gac slurry]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 10 wt%, solids_specific_gravity: 1.4, particle_size: 0.03 mm}
    strength_is_solids: yes
    rough: yes
    ask: Is the carbon powdered or granular?
    source: "judgement: powdered carbon, as dosed at waterworks"
  - id: fly_ash
    name: ash slurry
    names: [fly ash, fly ash slurry, ash water, pulverised fuel ash]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 30 wt%, solids_specific_gravity: 2.2, particle_size: 0.04 mm}
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: &power "judgement: typical of coal-fired stations"
  - id: bottom_ash
    name: bottom ash
    names: [bottom ash slurry, slag slurry, granulated slag, mill scale]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 20 wt%, solids_specific_gravity: 2.5, particle_size: 2 mm}
    strength_is_solids: yes
    rough: yes
    ask: *solids
    source: *power
  - id: lime_slurry
    name: lime slurry
    names: [milk of lime, lime milk, slaked lime, hydrated lime, calcium hydroxide, ca(oh)2, magnesium hydroxide]
    fluid_only: [lime]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 15 wt%, solids_specific_gravity: 2.24, particle_size: 0.01 mm}
    viscosity: [[20 degC, 8 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: How strong is it, and has the grit been taken out?
    source: "judgement: typical of lime dosing"
  - id: limestone_slurry
    name: limestone slurry
    names: [limestone, chalk slurry, calcium carbonate, caco3, lime mud, cement raw slurry]
    fluid_only: [gcc, pcc]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 30 wt%, solids_specific_gravity: 2.7, particle_size: 0.02 mm}
    viscosity: [[20 degC, 4 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    instead:
      - {liquid: gypsum_slurry, words: [absorber recycle, absorber recirculation]}
    ask: What are its solids and its chlorides?
    source: *power
  - id: gypsum_slurry
    name: gypsum slurry
    names: [gypsum, fgd slurry, absorber slurry, scrubber slurry, phosphogypsum, calcium sulphate]
    group: slurry
    nature: [abrasive, corrosive]
    basis: water
    gives: {solids: 18 wt%, solids_specific_gravity: 2.32, particle_size: 0.04 mm}
    viscosity: [[50 degC, 3 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: What are its solids and its chlorides?
    source: *power
  - id: clay_slurry
    name: clay slurry
    names: [kaolin, kaolin slurry, china clay, clay slip, ceramic slip, ceramic slurry, ceramic glaze, talc slurry]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 60 wt%, solids_specific_gravity: 2.6, particle_size: 0.002 mm}
    viscosity: [[20 degC, 300 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: &thick What are its solids and its viscosity?
    source: &dispersed "judgement: a dispersed slurry, as traded"
  - id: titanium_dioxide
    name: titanium dioxide slurry
    names: [titanium dioxide, tio2, pigment slurry]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 65 wt%, solids_specific_gravity: 4.1, particle_size: 0.0005 mm}
    viscosity: [[20 degC, 300 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: *thick
    source: *dispersed
  - id: crystal_slurry
    name: crystal slurry
    names: [crystal magma, crystalliser slurry, crystal suspension, salt slurry, potash slurry]
    fluid_only: [crystals, magma]
    group: slurry
    nature: [corrosive, crystallising]
    basis: water
    gives: {solids: 20 wt%, solids_specific_gravity: 2.1, particle_size: 0.4 mm}
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 4 cP]]
    range: [0 degC, 130 degC]
    strength_is_solids: yes
    rough: yes
    ask: Which crystals are they, and does breaking them matter?
    source: "judgement: like salt in its own brine"

  # Muds and cement
  - id: mud
    name: mud
    names: [silt slurry, mud slurry]
    group: slurry
    nature: [abrasive]
    basis: water
    gives: {solids: 25 wt%, solids_specific_gravity: 2.6, particle_size: 0.03 mm}
    viscosity: [[20 degC, 20 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    vague: yes
    covers: [slurry]
    instead:
      - {liquid: drilling_mud, sectors: [oil_gas], words: [drilling, rig, shaker, trip tank]}
      - {liquid: limestone_slurry, sectors: [pulp_paper]}
    ask: *solids
    source: *guess
  - id: drilling_mud
    name: drilling mud
    names: [drilling fluid, water-based mud, oil-based mud, kill mud, barite slurry, baryte slurry, drill cuttings,
      wbm, obm]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 35 wt%, solids_specific_gravity: 3.6, particle_size: 0.02 mm}
    viscosity: [[20 degC, 40 cP]]
    range: *slurry
    rough: yes
    ask: What is the mud's weight, and is its base oil or water?
    source: "judgement: a weighted mud of about 1340 kg/m3"
  - id: bentonite
    name: bentonite slurry
    names: [bentonite, bentonite mud]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 6 wt%, solids_specific_gravity: 2.5, particle_size: 0.002 mm}
    viscosity: [[20 degC, 30 cP]]
    range: *slurry
    strength_is_solids: yes
    rough: yes
    ask: Is it fresh, or coming back with spoil?
    source: "judgement: typical of piling and tunnelling"
  - id: grout
    name: cement grout
    names: [grout, cement slurry, cement paste, cement milk]
    fluid_only: [cement]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 65 wt%, solids_specific_gravity: 3.15, particle_size: 0.02 mm}
    viscosity: [[20 degC, 200 cP]]
    range: *works
    rough: yes
    ask: What is its ratio of water to cement?
    source: "judgement: about two parts of cement to one of water"
  - id: concrete
    name: wet concrete
    names: [shotcrete, mortar, screed]
    fluid_only: [concrete]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 90 wt%, solids_specific_gravity: 2.7, particle_size: 4 mm}
    viscosity: [[20 degC, 50000 cP]]
    range: *works
    rough: yes
    ask: What are its slump and its largest aggregate?
    source: "judgement: a pumpable mix"

  # Alumina and hydrometallurgy
  - id: red_mud
    name: red mud
    names: [bauxite residue]
    group: slurry
    nature: [abrasive, corrosive, non_newtonian]
    basis: water
    gives: {solids: 45 wt%, solids_specific_gravity: 3.2, particle_size: 0.01 mm}
    density: [[20 degC, 1060 kg/m3]]
    viscosity: [[60 degC, 200 cP]]
    range: [10 degC, 110 degC]
    strength_is_solids: yes
    rough: yes
    ask: What are its solids and its yield stress?
    source: &alumina "judgement: typical of alumina refineries"
  - id: bayer_liquor
    name: Bayer liquor
    names: [aluminate liquor, sodium aluminate]
    group: caustic
    nature: [corrosive, hazardous, crystallising]
    basis: water
    density: [[80 degC, 1270 kg/m3]]
    viscosity: [[80 degC, 2.5 cP]]
    range: [20 degC, 150 degC]
    rough: yes
    ask: How strong is its caustic, and does it carry hydrate?
    source: *alumina
  - id: leach_solution
    name: leach solution
    names: [pregnant leach solution, intermediate leach solution, leach liquor, sx raffinate, copper raffinate,
      aqueous raffinate, lixiviant]
    fluid_only: [pls, ils]
    group: acid
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1080 kg/m3]]
    viscosity: [[20 degC, 1.6 cP]]
    range: *slurry
    rough: yes
    instead:
      - {liquid: cyanide_solution, words: [gold, cyanide]}
    ask: What are its acid and its chlorides?
    source: "judgement: typical of copper heap leaching"
  - id: cyanide_solution
    name: cyanide solution
    names: [cyanide, sodium cyanide, potassium cyanide, nacn, kcn, barren solution, pregnant solution]
    group: chemical
    nature: [hazardous, acutely_toxic]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[20 degC, 2 cP]]
    range: *slurry
    rough: yes
    ask: Is it the strong reagent or a weak leach solution?
    source: "judgement: between the 30% reagent and water"
  - id: electrolyte
    name: electrolyte
    names: [spent electrolyte, rich electrolyte, lean electrolyte, copper electrolyte, zinc electrolyte,
      copper sulphate, zinc sulphate, nickel sulphate, plating solution, anolyte, catholyte]
    group: acid
    nature: [corrosive, hazardous]
    basis: water
    density: [[40 degC, 1220 kg/m3]]
    viscosity: [[40 degC, 1.5 cP]]
    range: *slurry
    rough: yes
    ask: What is the electrolyte made of?
    source: "judgement: an acid sulphate, as in electrowinning"
  - id: liquor
    name: process liquor
    names: [liquor, mother liquor, spent liquor, pregnant liquor, scrubber liquor, scrubbing liquor, filtrate]
    group: chemical
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[20 degC, 2 cP]]
    range: [0 degC, 120 degC]
    rough: yes
    vague: yes
    covers: [chemical, pulp, caustic, acid, brine, sewage, food]
    instead:
      - {liquid: bayer_liquor, words: [alumina, bayer, bauxite]}
      - {liquid: centrate, sectors: [wastewater, water]}
      - {liquid: brewing_liquor, words: [brewery, brewing, brewhouse, sparge, hot liquor, cold liquor]}
    ask: What is dissolved in it, and does it carry crystals?
    source: *guess

  # Pulp and paper
  - id: paper_stock
    name: paper stock
    names: [paper pulp, pulp stock, wood pulp, kraft pulp, bleached pulp, unbleached pulp, mechanical pulp,
      chemical pulp, deinked pulp, recycled pulp, brown stock, thick stock, machine stock, fibre suspension,
      fiber suspension, pulp slurry, pulp suspension]
    fluid_only: [broke, furnish]
    group: pulp
    nature: &stock [fibrous, paper_stock]
    basis: water
    gives: {solids: 3.5 wt%, solids_specific_gravity: 1.5}
    strength_is_solids: yes
    rough: yes
    ask: &consistency What is its consistency, and how much air does it hold?
    source: &mill "judgement: typical of pulp and paper mills"
  - id: pulp
    name: pulp
    fluid_only: [stock]
    group: pulp
    nature: *stock
    basis: water
    gives: {solids: 3.5 wt%, solids_specific_gravity: 1.5}
    strength_is_solids: yes
    rough: yes
    vague: yes
    covers: [pulp, slurry, food]
    instead:
      - {liquid: ore_slurry, sectors: [mining], words: [ore, flotation, leach, cyclone]}
      - {liquid: puree, sectors: [food], words: [fruit, juice, beet]}
    ask: Is it paper stock, and of what consistency?
    source: *mill
  - id: thin_stock
    name: thin stock
    names: [headbox stock, dilute stock, low-consistency stock, low-consistency pulp]
    group: pulp
    nature: *stock
    basis: water
    gives: {solids: 1 wt%, solids_specific_gravity: 1.5}
    strength_is_solids: yes
    rough: yes
    ask: *consistency
    source: *mill
  - id: medium_consistency_stock
    name: medium-consistency stock
    names: [medium-consistency pulp, mc pulp, mc stock, high-density stock]
    group: pulp
    nature: [fibrous, paper_stock, non_newtonian]
    basis: water
    gives: {solids: 10 wt%, solids_specific_gravity: 1.5}
    strength_is_solids: yes
    rough: yes
    ask: *consistency
    source: *mill
  - id: white_water
    name: white water
    names: [wire water, cloudy filtrate, clear filtrate]
    group: water
    basis: water
    source: *like_water
  - id: black_liquor
    name: black liquor
    names: [kraft liquor, intermediate black liquor]
    group: caustic
    nature: &alkaline [corrosive]
    basis: water
    gives: {temperature: 90 degC}
    grades:
      - {at: 1 %, density: [[90 degC, 971 kg/m3]], viscosity: [[90 degC, 0.33 cP]]}
      - {at: 15 %, density: [[90 degC, 1050 kg/m3]], viscosity: [[90 degC, 0.7 cP]]}
      - {at: 50 %, density: [[90 degC, 1270 kg/m3]], viscosity: [[90 degC, 12 cP]]}
      - {at: 70 %, density: [[90 degC, 1410 kg/m3]], viscosity: [[90 degC, 500 cP], [120 degC, 120 cP]]}
      - {at: 80 %, density: [[90 degC, 1480 kg/m3]], viscosity: [[110 degC, 2500 cP], [140 degC, 400 cP]]}
    usual_grade: 50 %
    range: [50 degC, 170 degC]
    rough: yes
    instead:
      - {liquid: heavy_black_liquor, words: [heavy, strong, firing]}
      - {liquid: weak_black_liquor, words: [weak, thin]}
    ask: *dry_solids
    source: "judgement: kraft liquor by its dry solids; the wood changes its viscosity several times over"
  - id: weak_black_liquor
    name: weak black liquor
    names: [thin black liquor, wbl]
    group: caustic
    nature: *alkaline
    basis: water
    gives: {temperature: 80 degC}
    density: [[90 degC, 1050 kg/m3]]
    viscosity: [[90 degC, 0.7 cP]]
    range: [20 degC, 170 degC]
    rough: yes
    ask: *dry_solids
    source: "judgement: 15% dry solids"
  - id: heavy_black_liquor
    name: heavy black liquor
    names: [strong black liquor, thick black liquor, concentrated black liquor, firing liquor, hbl]
    group: caustic
    nature: [corrosive, solidifies]
    basis: water
    gives: {temperature: 115 degC}
    density: [[90 degC, 1410 kg/m3]]
    viscosity: [[90 degC, 500 cP], [120 degC, 120 cP]]
    vapor_pressure: [[116 degC, 101 kPa]]
    range: [80 degC, 150 degC]
    rough: yes
    ask: *dry_solids
    source: "judgement: 70% dry solids"
  - id: green_liquor
    name: green liquor
    group: caustic
    nature: [corrosive, crystallising]
    basis: water
    gives: {temperature: 90 degC}
    density: [[90 degC, 1170 kg/m3]]
    viscosity: [[90 degC, 1 cP]]
    range: [20 degC, 110 degC]
    rough: yes
    instead:
      - {liquid: bayer_liquor, sectors: [mining], words: [alumina, bayer]}
    ask: Have the dregs been taken out?
    source: *mill
  - id: white_liquor
    name: white liquor
    names: [cooking liquor]
    group: caustic
    nature: *alkaline
    basis: water
    gives: {temperature: 85 degC}
    density: [[90 degC, 1150 kg/m3]]
    viscosity: [[90 degC, 1 cP]]
    range: [20 degC, 175 degC]
    rough: yes
    ask: Does it still carry lime mud?
    source: *mill
  - id: coating_colour
    name: coating colour
    names: [coating color, paper coating, coating slip]
    group: slurry
    nature: [abrasive, non_newtonian]
    basis: water
    gives: {solids: 62 wt%, solids_specific_gravity: 2.4, particle_size: 0.001 mm}
    viscosity: [[30 degC, 1000 cP]]
    range: *works
    strength_is_solids: yes
    rough: yes
    ask: *thick
    source: *mill

  # Melts
  - id: solar_salt
    name: solar salt
    names: [molten nitrate salt, molten nitrate, nitrate salt]
    group: molten_salt
    nature: [oxidising, solidifies, hazardous]
    gives: {temperature: 290 degC}
    density: [[300 degC, 1899 kg/m3], [600 degC, 1708 kg/m3]]
    viscosity: [[300 degC, 3.26 cP], [400 degC, 1.78 cP], [600 degC, 0.99 cP]]
    vapor_pressure: &none [[300 degC, 0.001 kPa], [600 degC, 0.01 kPa]]
    range: [260 degC, 600 degC]
    freezes: 220 degC
    source: ["coolprop: 60% sodium nitrate with 40% potassium nitrate",
      "judgement: the freezing point, and a vapour pressure too low to matter"]
  - id: molten_salt
    name: molten salt
    names: [heat transfer salt, salt melt, fused salt, hitec]
    group: molten_salt
    nature: [oxidising, solidifies, hazardous]
    gives: {temperature: 350 degC}
    density: [[300 degC, 1880 kg/m3], [550 degC, 1710 kg/m3]]
    viscosity: [[300 degC, 3.2 cP], [550 degC, 1.1 cP]]
    vapor_pressure: *none
    range: [170 degC, 600 degC]
    rough: yes
    ask: Which salt is it, and where does it freeze?
    source: "judgement: like the nitrate and nitrite mixtures"
  - id: liquid_sodium
    name: molten sodium
    names: [sodium metal, metallic sodium, sodium coolant]
    fluid_only: [liquid sodium]
    group: chemical
    nature: [flammable, hazardous, solidifies]
    gives: {temperature: 400 degC}
    density: [[130 degC, 918 kg/m3], [700 degC, 788 kg/m3]]
    viscosity: [[130 degC, 0.58 cP], [400 degC, 0.282 cP], [700 degC, 0.185 cP]]
    vapor_pressure: [[400 degC, 0.05 kPa], [883 degC, 101 kPa]]
    range: [100 degC, 700 degC]
    freezes: 97 degC
    source: ["coolprop: liquid sodium", "judgement: the vapour pressure and the freezing point"]
  - id: molten_lead
    name: molten lead
    names: [liquid lead, lead-bismuth, lead-bismuth eutectic]
    group: chemical
    nature: [hazardous, solidifies]
    gives: {temperature: 400 degC}
    density: [[350 degC, 10600 kg/m3], [550 degC, 10350 kg/m3]]
    viscosity: [[350 degC, 2.5 cP], [550 degC, 1.7 cP]]
    vapor_pressure: *none
    range: [200 degC, 600 degC]
    rough: yes
    ask: Is it pure lead or an alloy?
    source: "judgement: pure lead"
  - id: molten_zinc
    name: molten zinc
    names: [molten tin, molten solder]
    group: chemical
    nature: [hazardous, corrosive, solidifies]
    gives: {temperature: 450 degC}
    density: [[430 degC, 6600 kg/m3], [600 degC, 6430 kg/m3]]
    viscosity: [[430 degC, 3.5 cP], [600 degC, 2.4 cP]]
    vapor_pressure: [[490 degC, 0.13 kPa], [907 degC, 101 kPa]]
    range: [420 degC, 600 degC]
    rough: yes
    ask: Which alloy is it?
    source: "judgement: pure zinc"
