"""Writes a rule file out in full before it is validated: with its model, parameters, arguments and amendment."""
