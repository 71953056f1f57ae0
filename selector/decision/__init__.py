"""The Decision: the plain result that the pipeline makes and everything after it reads."""
