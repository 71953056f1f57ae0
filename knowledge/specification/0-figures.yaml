# The figures behind a specification's pressures, flows and nozzles.
thresholds:
  flow_margin: {value: 10 %, source: "judgement: rated over normal flow"}
  reflux_flow_margin: {value: 20 %, source: "judgement: a reflux pump must recover a column"}
  usual_shut_off: {value: 1.2, source: "published: shut-off over rated head"}
  impeller_allowance: {value: 1.05, source: "published: room for a larger impeller, in head"}
  overspeed: {value: 1.05, source: "published: of a driver whose speed varies"}
  least_relief_margin: {value: 1 bar, source: "judgement: so that the valve does not simmer"}
  relief_accumulation: {value: 10 %, source: "judgement: the rise while the valve passes the whole flow"}
  api_casing_margin: {value: 10 %, source: "api-610: on the greatest differential pressure"}
  api_casing_pressure: {value: 40 bar, source: "api-610: the least rating of a casing"}
  least_design_pressure: {value: 6 bar, source: "judgement: the lightest usual casing"}
  design_temperature_margin: {value: 15, source: "judgement: kelvins over the hottest case"}
  chamber_share: {value: 15 %, source: "published: of a stage's pressure rise, with balance holes"}
  most_heating: {value: 8.3, source: "published: kelvins of temperature rise at the minimum thermal flow"}
  shut_off_power_share: {value: 70 %, source: "judgement: of rated power, on the safe side for a radial impeller"}
  water_specific_heat: {value: 4180, source: "judgement: J/(kg K), for water and what is mostly water"}
  other_specific_heat: {value: 2000, source: "judgement: J/(kg K), that of an oil, on the safe side for most liquids"}
  suction_nozzle_velocity: {value: 3.5 m/s, source: "judgement: usual catalogues"}
  discharge_nozzle_velocity: {value: 6.5 m/s, source: "judgement: usual catalogues"}
  column_nozzle_velocity: {value: 3.5 m/s, source: "judgement: the discharge of a pump that stands in its source"}
  pulsing_nozzle_velocity: {value: 1.5 m/s, source: "judgement: the mean, where the flow comes in pulses"}

tables:
  stable_flow_by_eye:
    rows: [[9000 us, 25 %], [11000 us, 27 %], [16000 us, 40 %]]
    source: ["published: 25 to 40% of best flow, rising with suction specific speed", "judgement: the rows"]
  stable_flow_by_shape:
    rows: [[2500 us, 25 %], [5000 us, 50 %], [9000 us, 70 %]]
    source: "judgement: a mixed or axial impeller stalls at part flow"
  flange_class_150:
    rows: [[38 degC, 19.0 bar], [100 degC, 16.2 bar], [150 degC, 14.8 bar], [200 degC, 13.7 bar], [250 degC, 12.1 bar], [300 degC, 10.2 bar], [350 degC, 8.4 bar], [400 degC, 6.5 bar]]
    source: "asme: 316, which is never rated above carbon steel"
  flange_class_300:
    rows: [[38 degC, 49.6 bar], [100 degC, 42.2 bar], [150 degC, 38.5 bar], [200 degC, 35.7 bar], [250 degC, 33.4 bar], [300 degC, 31.6 bar], [350 degC, 30.3 bar], [400 degC, 29.4 bar]]
    source: "asme: 316, which is never rated above carbon steel"
