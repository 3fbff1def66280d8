"""One form in many states, which gives a plain filing for each."""
