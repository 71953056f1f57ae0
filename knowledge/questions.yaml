# What to find out next, in the order in which a senior engineer would ask. An input that is open is tried at each value
# in turn, and is asked for if one changes the type. The values take no part in selection. All judgement.
questions:
  - id: npsha_of_a_volatile_liquid
    input: npsha
    tries: [6 m, 3 m, 1.5 m, 0.5 m]
    when: {liquid_group: &volatile [liquefied_gas, hydrocarbon, solvent, ammonia, chlorine, oxygen, inert_gas]}
    unless: &in_the_liquid {installation: [sump, well]}
    always: What is the NPSHa at the lowest level and the highest temperature?
  - id: npsha_at_the_bubble_point
    input: npsha
    tries: [6 m, 3 m, 1.5 m, 0.5 m]
    when: {bubble_point: yes, liquid_group: {known: yes}}
    unless: *in_the_liquid
    always: How high does the lowest level stand above the pump? At the bubble point that is all the NPSHa there is.
  - id: vapor_pressure
    input: vapor_pressure
    tries: [2 bara]
    when: {liquid_group: *volatile}
    always: What is the true vapour pressure at the pumping temperature? It sets the NPSHa and the seal.
  - id: suction_pressure
    input: suction_pressure
    tries: [10 barg, 60 barg]
    when: {liquid_group: *volatile}
    unless: *in_the_liquid
    always: What is the suction pressure? It sets the casing's rating and the seal.
  - {id: viscosity, input: viscosity, tries: [150 cSt, 300 cSt, 3000 cSt], only_if_unnamed: yes}
  - {id: viscosity_of_an_oil, input: viscosity, tries: [5 cSt, 150 cSt, 300 cSt, 3000 cSt], when: {liquid_group: [oil, food, chemical], viscosity: {above: 5 cSt}}}
  - {id: viscosity_of_a_crude, input: viscosity, tries: [150 cSt, 1000 cSt], when: {liquid_group: hydrocarbon, viscosity: {above: 3 cSt}}}
  - id: solids_of_a_slurry
    input: solids
    tries: [2 vol%, 15 vol%, 40 vol%, 55 vol%]
    when: {liquid_group: slurry}
    always: What share of the slurry is solids?
  - id: particle_size
    input: largest_particle
    tries: [3 mm, 20 mm]
    when: {liquid_group: slurry}
    always: How large are the solids?
  - {id: solids_of_a_sludge, input: solids, tries: [1 vol%, 8 vol%], when: {liquid_group: [sewage, pulp], solids: {above: 0 vol%}}}
  - {id: npsha, input: npsha, tries: [6 m, 3 m, 1.5 m, 0.5 m], unless: *in_the_liquid}
  - {id: temperature, input: temperature, tries: [130 degC, 200 degC, 350 degC], only_if_unnamed: yes}
  - {id: temperature_of_an_oil, input: temperature, tries: [60 degC, 130 degC, 200 degC], when: {liquid_group: [oil, hydrocarbon]}}
  - {id: specific_gravity, input: specific_gravity, tries: ["0.55", "1.5"], only_if_unnamed: yes}
  - {id: standard, input: standard, tries: api, unless: {sector: [building, water, wastewater, food, pulp_paper, mining, marine]}}
  - {id: sump_or_well, input: installation, tries: [sump, well], only_if_unnamed: yes}
  - id: sump
    input: installation
    tries: sump
    when: {liquid_group: [water, sea_water, sour_water, brine, sewage, sulphur, molten_salt]}
    unless: &closed {bubble_point: yes, service_kind: [boiler_feed, closed_circuit, pressure_boosting]}
  - {id: solids, input: solids, tries: [4 vol%, 15 vol%, 40 vol%], only_if_unnamed: yes}
  - {id: gas, input: gas, tries: [10 vol%, 40 vol%], only_if_unnamed: yes}
  - {id: frequency, input: frequency, tries: 60 Hz}
  # The nature of a liquid that no name has settled
  - {id: hazardous, input: hazardous, tries: "yes", only_if_unnamed: yes}
  - {id: flammable, input: flammable, tries: "yes", only_if_unnamed: yes}
  - {id: corrosive, input: corrosive, tries: "yes", only_if_unnamed: yes}
  - {id: abrasive, input: abrasive, tries: "yes", only_if_unnamed: yes}
  - {id: fibrous, input: fibrous, tries: "yes", only_if_unnamed: yes}
  - {id: shear_sensitive, input: shear_sensitive, tries: "yes", only_if_unnamed: yes}
  - {id: lubricating, input: lubricating, tries: "yes", only_if_unnamed: yes}
  - {id: non_newtonian, input: non_newtonian, tries: "yes", only_if_unnamed: yes}
  - {id: carbon_dioxide, input: carbon_dioxide, tries: "yes", only_if_unnamed: yes}
  - {id: gas_slugs, input: gas_poorly_dispersed, tries: "yes", only_if_unnamed: yes}
  - {id: lumps, input: solids_poorly_dispersed, tries: "yes", only_if_unnamed: yes}
  - {id: vacuum_duty, input: vacuum_duty, tries: "yes", only_if_unnamed: yes}
  # What a name leaves open
  - {id: hazardous_chemical, input: hazardous, tries: "yes", when: {liquid_group: [chemical, solvent]}}
  - {id: sand_in_a_heavy_oil, input: abrasive, tries: "yes", when: {liquid_group: hydrocarbon, viscosity: {above: $derated_viscosity}}}
  - {id: delicate_product, input: shear_sensitive, tries: "yes", when: {liquid_group: food}}
  # The job
  - {id: self_priming, input: self_priming, tries: "yes", unless: {<<: *closed, vapor_pressure: {above: 1 atm}}}
  - {id: run_dry, input: run_dry, tries: "yes", unless: {<<: *closed, flow: {above: $moderate_flow}}}
  - {id: metering, input: metering, tries: "yes", unless: {<<: *closed, flow: {above: $least_centrifugal_flow}}}
  - {id: smooth_flow, input: smooth_flow, tries: "yes"}
  - {id: intermittent, input: intermittent, tries: "yes", unless: *closed}
  - {id: varying_pressure, input: varying_pressure, tries: "yes", unless: *closed}
  - {id: varying_flow, input: varying_flow, tries: "yes"}
  - {id: slow_driver, input: slow_driver, tries: "yes", only_if_unnamed: yes}
  - {id: tight_space, input: tight_space, tries: "yes"}
  - {id: critical, input: critical, tries: "yes"}
