"""Turns the text and tables of a filing into typed facts, in the words of the trade."""
