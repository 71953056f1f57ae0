"""From type to pump: makers' curves against the system, and bids against each other."""
