"""The check of a form while it is being filled in."""
