"""From a service to a ranked, sized and explained Decision."""
