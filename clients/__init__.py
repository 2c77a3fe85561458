"""The reference client, and the helper for adapters written in Python."""
