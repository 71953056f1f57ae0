# The suction line of Stewart's Example 2.1, on an injection duty of our own.
tag: P-105
service: Water injection
fluid: water
temperature: 80 degF
flow: 80 gpm
differential_pressure: 3500 psi
source_pressure: 0 psig
source_level: 10 ft
liquid_class: deaerated_water
suction_pipes:
  - {size: 6 in, length: 20 ft, fittings: {entrance: 1, gate_valve: 1}}
  - {size: 4 in, length: 4 ft}
frequency: 60 Hz
