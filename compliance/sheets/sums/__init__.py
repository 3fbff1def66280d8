"""Finds the rows and the columns that follow from others, by adding up."""
