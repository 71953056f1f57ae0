"""Size one type for a service: the calculations that its design calls for, in order."""
