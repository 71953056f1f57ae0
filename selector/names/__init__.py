"""Recognise the liquid and the job from their words. This is the one place where words become facts."""
