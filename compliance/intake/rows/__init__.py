"""Which rows of a table are experience, and whose."""
