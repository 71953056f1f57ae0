# A service with its system and a load profile, for `pump-selector check`.
tag: P-107
service: Cooling water
fluid: water
temperature: 30 degC
flow: 120 m3/h
source_pressure: 0 barg
source_level: 1 m
destination_level: 19 m
control_valve_loss: 0.7 bar
suction_pipes:
  - {size: DN200, length: 8 m, fittings: {entrance: 1, elbow_90: 2, gate_valve: 1}}
discharge_pipes:
  - {size: DN125, length: 350 m, fittings: {check_valve: 1, elbow_90: 8, gate_valve: 2, exit: 1}}
frequency: 50 Hz
energy_price: 0.12
load_profile:
  - {flow: 120 m3/h, hours: 2000}
  - {flow: 90 m3/h, hours: 4000}
  - {flow: 60 m3/h, hours: 2000}
