"""Tables as people save them. Knows nothing of rules."""
