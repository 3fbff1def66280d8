"""Which months each row covers, and how rows are gathered into years."""
