"""Prints an HTML page as a PDF, with either of two engines. It knows no document."""
