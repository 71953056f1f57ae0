"""Units at the two edges: text to SI on the way in, SI to text on the way out."""
