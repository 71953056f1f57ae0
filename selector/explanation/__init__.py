"""Why a type won or lost, what would change that, and how well the rules agree with known answers."""
