"""Tells which standard a filing was probably made under."""
