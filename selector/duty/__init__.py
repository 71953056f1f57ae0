"""From a service to its duty: SI facts, each given, derived, assumed or unknown."""
