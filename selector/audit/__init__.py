"""The audit trail: write a record, check it, replay it, and compare two."""
