"""SAIL, the fixed-width protocol of MX order entry and Drop Copy."""
