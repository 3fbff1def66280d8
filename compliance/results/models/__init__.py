"""The public results. The JSON output is these models, so a field, once released, stays."""
