"""One scenario, from its first step to its status."""
