"""The scenarios and the requirement catalogue."""
