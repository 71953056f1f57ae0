# Neerken's Table IV: one pump, two operating cases. The upset case is his worst estimate of the viscosity.
tag: P-104
service: Hot residue
flow: 313 gpm
differential_pressure: 50 psi
specific_gravity: 0.9  # he gives none
frequency: 60 Hz
cases:
  - {case: hot, temperature: 600 degF, viscosity: 8 cP}
  - {case: cool, temperature: 400 degF, viscosity: 150 cP}
  - {case: upset, temperature: 400 degF, viscosity: 300 cP}
