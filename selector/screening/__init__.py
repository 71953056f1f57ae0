"""Decide the entries of a list: each on its own, in order, on several cores."""
