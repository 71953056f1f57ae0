"""The workbench in the browser: one more view of the same Decision, with no engineering of its own."""
