"""The validated input: a service, its operating cases and its pipework."""
