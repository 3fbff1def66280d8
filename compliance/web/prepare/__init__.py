"""Prepare: a filing under one standard."""
