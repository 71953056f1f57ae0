# Stewart's Example 2.2: the head follows from the process sketch (1,512 ft).
tag: P-102
service: Tower feed
flow: 150 gpm
specific_gravity: 0.8
source_pressure: 15 psig
source_level: 15 ft
suction_loss: 2 psi
destination_pressure: 500 psig
destination_level: 80 ft
discharge_loss: 4 psi
control_valve_loss: 10 psi
frequency: 60 Hz
