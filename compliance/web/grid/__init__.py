"""A table as the page shows it: its cells, its controls, its problems and its questions."""
