"""A standard's figures for many cases: over a range of its inputs, or for each cell of a table."""
