# Neerken's feed pump (his Table I).
tag: P-101
service: Reactor feed
flow: 500 gpm
head: 350 ft
specific_gravity: 0.88
viscosity: 0.8 cP
npsha: 25 ft
frequency: 60 Hz
