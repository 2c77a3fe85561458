"""SAIL order entry and Drop Copy."""
