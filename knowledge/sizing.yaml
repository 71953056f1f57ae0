# The constants of the duty and of sizing that can move a status or a ranking.

# What every type starts from. A family's `design`, then a type's, then a build's is laid over it. All judgement.
design:
  method: plain
  efficiency: 0.5
  efficiency_factor: 1.0
  band: 0.15
  npshr: 0 m
  npsh_margin: 1 m
  added_depth: 0 m
  material: cast iron
  cost_factor: 1
  upkeep: 1
  passage: 0
  # Centrifugal
  least_diameter: 50 mm
  optional_inducer: 0 metric
  power_for_npsh: 0.15
  always_geared: no
  poles: [2, 4, 6]
  stages: [1, 1]
  in_series: no
  stage_head: 400 m
  least_stage_head: 0 m
  diameter: 0.7 m
  wanted_specific_speed: 0 metric
  most_specific_speed: 80 metric
  npshr_ceiling: 9 m
  double_suction: no
  geared_speed: 0 rpm
  inducer: 0 metric
  # Reciprocating
  cylinders: 3
  double_acting: no
  speed_factor: 0.8
  least_stroke: 0 in
  most_stroke: 12 in
  least_bore: 8 mm
  bore_to_stroke: 1.1
  hydraulic_drive: no
  # Rotary
  speed: 1450 rpm
  slip: 0.1

thresholds:
  # For what a service leaves out
  assumed_temperature: {value: 20 degC, source: &screening "judgement: a screening value"}
  assumed_density: {value: 1000 kg/m3, source: "judgement: like water"}
  assumed_viscosity: {value: 1 cP, source: "judgement: like water"}
  assumed_solids_density: {value: 2650 kg/m3, source: "judgement: sand"}
  assumed_roughness: {value: 0.046 mm, source: "judgement: new commercial steel"}
  assumed_frequency: {value: 50 Hz, source: *screening}
  assumed_energy_price: {value: 0.10, source: "judgement: US dollars a kWh"}
  assumed_operating_hours: {value: 8000, source: "judgement: a year of continuous service"}
  assumed_intermittent_hours: {value: 1000, source: "judgement: a year of a pump that runs now and then"}
  assumed_evaluation_years: {value: 10, source: *screening}
  # For a value that is stated twice
  rounding_gap: {value: 2 %, source: "judgement: what rounding explains"}
  contradiction_gap: {value: 5 %, source: "judgement: past this, one of the two is wrong"}
  least_carrier_share: {value: 65 %, source: "judgement: of the density of water, or of a lighter mixture; no slurry's liquid is lighter"}
  least_velocity_head_share: {value: 2 %, source: ["stewart: 2.2.2.5, which counts it at low head", "judgement: the figure"]}
  # For what is read from a liquid's name
  flash_point_margin: {value: 15, source: "judgement: kelvins under its flash point from which an oil counts as flammable"}
  freezing_margin: {value: 3, source: "judgement: kelvins by which impurities or rounding may explain a colder liquid"}
  least_share_of_known_vapor_pressure: {value: 85 %, source: "judgement: what rounding of the temperature explains"}
  least_share_of_pure_vapor_pressure: {value: 70 %, source: "judgement: a commercial grade holds heavier ends"}
  least_share_of_rough_vapor_pressure: {value: 30 %, source: "judgement: the spread within a family of liquids"}
  density_gap: {value: 15 %, source: "judgement: past this, a stated density is not that of the named liquid"}
  rough_density_gap: {value: 45 %, source: "judgement: the same, for a family of liquids"}
  viscosity_gap: {value: 10, source: "judgement: the same, as a factor on viscosity"}
  rough_viscosity_gap: {value: 300, source: "judgement: the same, for a family of liquids"}
  # Centrifugal
  viscous_correction_start: {value: 4.3 cSt, source: "pipe-flo: viscous fluids"}
  largest_viscous_parameter: {value: 40, source: "hi: range of the method"}
  least_slurry_ratio: {value: 0.3, source: "judgement: the correlation runs to zero far outside its data"}
  least_part_load: {value: 10 %, source: "judgement: under this share of its flow a pump runs on its bypass"}
  stage_rounding: {value: 0.25, source: "judgement: the part of a stage that larger impellers make up"}
  inducer_npshr_share: {value: 55 %, source: "judgement: of the least NPSHr of a plain impeller"}
  thin_npsh_spare: {value: 0.3 m, source: "judgement: less than the error of an estimated NPSHr"}
  least_carrying_velocity: {value: 0.7 m/s, source: "judgement: what keeps sewage solids moving"}
  special_build_reach: {value: 1.25, source: "judgement: how far past a type's usual diameter or stage head makers go"}
  specific_speed_reach: {value: 1.7, source: "judgement: the same, for its specific speed"}
  stage_cost_exponent: {value: 0.3, source: "judgement: on the number of stages"}
  end_of_curve: {value: 120 %, source: "judgement: of best-efficiency flow, as in published practice"}
  # Which build of a type is sized
  paste_solids: {value: 50 vol%, source: "judgement: from here a slurry no longer pours"}
  paste_viscosity: {value: 2000 cSt, source: "judgement: the same, by its apparent viscosity"}
  fine_particles: {value: 0.15 mm, source: "judgement: solids that follow the liquid"}
  light_slurry: {value: 15 vol%, source: "judgement: the reach of high-flow slurry impellers"}
  geared_head: {value: 2400 m, source: "judgement: past what a dozen stages make at motor speed"}
  geared_power: {value: 4 MW, source: "judgement: the hydraulic power from which half that head is geared up"}
  # The driver
  curve_power_allowance: {value: 10 %, source: "judgement: on the curve's greatest power, for a larger impeller and the test tolerance; published practice puts such a motor 20 to 30% over the duty"}
  water_run_flow: {value: 30 %, source: "judgement: of best-efficiency flow, a usual minimum flow"}
  speed_drive_efficiency: {value: 97 %, source: "judgement: a frequency converter"}
  least_speed_share: {value: 30 %, source: "judgement: of full speed, under which a motor's own fan does not cool it"}
  nameplate_speed_gap: {value: 4 %, source: "judgement: a cap this far under a motor's speed, as 1,450 rpm is, means that motor"}
  least_step_up: {value: 1.3, source: "judgement: of two-pole speed; under a lower cap no pump is geared up"}
  # Between the motor and the pump
  largest_belt_power: {value: 200 kW, source: ["neerken: slurry service, for belt drives", "judgement: hydraulic power; above it a gear is usual"]}
  relief_margin: {value: 10 %, source: "judgement: a relief valve is set this far over the rated pressure rise"}
  belt_efficiency: {value: 96 %, source: "judgement: V-belts"}
  gear_efficiency: {value: 97 %, source: "judgement: one or two helical stages"}
  hydraulic_drive_efficiency: {value: 80 %, source: "judgement: a power pack"}
  least_displacement_speed: {value: 10 rpm, source: "judgement: the slowest geared drives"}
  # Reciprocating
  slowest_crank_share: {value: 50 %, source: "judgement: of its normal speed, to which it may be slowed for NPSH"}
  quintuplex_power: {value: 100 kW, source: "judgement: the hydraulic power from which a triplex becomes a quintuplex"}
  least_frame_pressure: {value: 20 bar, source: "judgement: a large flow at low pressure needs a long stroke too"}
  damped_pipe_diameters: {value: 15, source: "stewart: 2.2.2.16, the long end of 5 to 15"}
  liquid_factor_hot_oil: {value: 2.5, source: &k "stewart: 2.2.2.14.1"}
  liquid_factor_hydrocarbon: {value: 2.0, source: *k}
  liquid_factor_water: {value: 1.5, source: *k}
  liquid_factor_deaerated_water: {value: 1.4, source: *k}
  liquid_factor_gassy: {value: 1.0, source: *k}
  assumed_liquid_factor: {value: 1.4, source: "judgement: the most cautious K of a liquid free of gas"}
  # Rotary
  slowest_rotor_share: {value: 25 %, source: "judgement: of its normal speed, to which it may be slowed for NPSH"}
  direct_drive_share: {value: 75 %, source: "judgement: a motor this much slower than wanted is coupled directly"}
  least_displacement: {value: 0.2 mL, source: "judgement: a revolution of the smallest industrial rotors"}
  gentle_speed: {value: 350 rpm, source: "stewart: 2.3.5, the middle of 300 to 400 rpm"}
  abrasive_derating: {value: 50 %, source: "judgement: of the speed, and of a stage's pressure"}
  cavity_stage_pressure: {value: 6 bar, source: "judgement: the usual rating of one stage"}

# Each row is [what is looked up, what is found], in rising order.
tables:
  geared_speeds:
    rows: [[1, 100 %], [2, 85 %], [3, 70 %], [4, 60 %], [5, 50 %], [6, 42 %]]
    source: "judgement: shares of the best speed of a pump on a gear or a belt, tried in turn for NPSH"
  shut_off_by_specific_speed:
    rows: [[40 metric, 120 %], [80 metric, 145 %], [116 metric, 180 %], [180 metric, 260 %], [300 metric, 300 %]]
    source: "judgement: shut-off head over best-efficiency head; from 116, which is 6,000 in US units, power peaks at low flow"
  stroke_by_power:
    rows: [[0 kW, 1 in], [0.3 kW, 2 in], [8 kW, 4 in], [60 kW, 6 in], [250 kW, 8 in]]
    source: "judgement: the stroke that is taken above each hydraulic power"
  crank_speed_by_stroke:
    rows: [[2 in, 450 rpm], [4 in, 350 rpm], [6 in, 270 rpm], [8 in, 210 rpm], [12 in, 180 rpm], [20 in, 160 rpm], [60 in, 50 rpm]]
    source: "judgement: basic plunger speeds"
  crank_speed_by_viscosity:
    rows: [[65 cSt, 100 %], [216 cSt, 89 %], [1080 cSt, 65 %]]
    source: "judgement: at 300, 1,000 and 5,000 SSU"
  rod_load_by_stroke:
    rows: [[1 in, 5], [2 in, 18], [3 in, 40], [4 in, 70], [5 in, 110], [6 in, 160], [8 in, 280], [10 in, 420], [12 in, 650],
           [16 in, 1000], [20 in, 1500], [60 in, 1500], [100 in, 1500]]
    source: "judgement: the strokes that are offered, each with the kN that its frame carries"
  slurry_specific_speed:
    rows: [[20 m3/h, 15 metric], [450 m3/h, 24 metric], [2500 m3/h, 28 metric], [10000 m3/h, 38 metric]]
    source: "judgement: heavy-duty slurry impellers, by their flow"
  fine_slurry_specific_speed:
    rows: [[20 m3/h, 16 metric], [450 m3/h, 28 metric], [2500 m3/h, 50 metric], [9000 m3/h, 80 metric]]
    source: "judgement: high-flow impellers for light, fine slurries"
