"""What is known of the rule files without loading any."""
