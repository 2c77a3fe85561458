"""The requirements, the scenarios that cite them, and choosing among those."""
