"""Run a whole list: in order, on several cores, into an output folder."""
