"""Files as people save them, read into entries without a silent guess."""
