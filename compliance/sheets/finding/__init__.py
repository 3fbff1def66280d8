"""Finds the tables on a sheet, with their titles and the lines around them. `layout` is the way in."""
