"""The cases of each family of scenarios, worked out from the dialects and the reference data."""
