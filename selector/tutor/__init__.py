"""Teaching: lessons on the types, and exercises that the engine marks."""
