"""Finds a rule's faults when it is loaded. `consistency` runs the other modules."""
