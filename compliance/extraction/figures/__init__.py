"""Finds the numbers and dates that a rule wants: by their labels, by a form's items, and by their gist."""
