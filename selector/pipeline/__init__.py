"""The way of one service: from its duty, through the engine and the sizing, to a ranked Decision."""
