"""What is known of each state, and the way from a state to its form."""
