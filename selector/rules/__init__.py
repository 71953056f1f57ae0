"""The knowledge base: its file format, its layers, and the checked form that the engine compiles."""
