"""The likely cause of a wrong figure. `search` tries the `suspects`, and names only those that `chance` allows."""
