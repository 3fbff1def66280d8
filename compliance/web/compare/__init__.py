"""Compare: one block under every standard."""
