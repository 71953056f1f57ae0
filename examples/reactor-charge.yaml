# Neerken's high-pressure service (his Table III), and the two flows that he sets beside it.
defaults:
  head: 2625 ft
  specific_gravity: 0.88
  viscosity: 0.8 cP
  frequency: 60 Hz
services:
  - {tag: P-250, service: Reactor charge, flow: 250 gpm}
  - {tag: P-50, service: Small reactor charge, flow: 50 gpm}
  - {tag: P-5000, service: Large charge, flow: 5000 gpm}
