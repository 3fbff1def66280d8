"""Finds the experience among a filer's tables."""
