"""The structure and the arithmetic of a sheet, as people save it. Knows no insurance."""
