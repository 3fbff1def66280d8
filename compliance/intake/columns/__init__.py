"""Which column of a table holds which figure. `laying_out` calls the other modules in their order."""
