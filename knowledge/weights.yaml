# Points and weights that no single rule owns. All are judgement.
weights:
  # Against a type's envelope
  widened: -1            # past the typical maximum, inside what a second source allows
  extended: -6           # inside the extended range: conditional
  under_minimum: -4      # a little under the least flow or head
  far_under_minimum: -8  # far under it: conditional
  far_under_share: 0.3   # "far" is under this share of the minimum
  # The selection guide: points are rating times priority
  good: 4
  fair: 0
  poor: -4
  critical: 4
  important: 1
  not_important: 0
  # The ranking
  least_suitable_score: 0  # under it, what counts against a type outweighs its merits: conditional
  close_call: 2          # a runner-up of equal status within this many points is a close call
  most_units: 6          # pumps in parallel that are tried when no single pump fits
