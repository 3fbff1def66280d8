"""A filing and its rule give an Assessment. `assess` is the way in, and gathers the findings of the other modules."""
