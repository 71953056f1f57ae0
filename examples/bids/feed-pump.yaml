# The service and the power basis of Neerken's Tables I and II. The NPSHa is our reading of Table II,
# where the pump that needs 13 ft is adequate and the one that needs 18 ft wants the drum 5 ft higher.
tag: P-101
service: Reactor feed
flow: 500 gpm
head: 350 ft
specific_gravity: 0.88
viscosity: 0.8 cP
npsha: 16.3 ft
frequency: 60 Hz
energy_price: 0.03
operating_hours: 8000
evaluation_years: 2
