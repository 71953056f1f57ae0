"""The experta engine that draws conclusions and findings from the facts of a duty."""
