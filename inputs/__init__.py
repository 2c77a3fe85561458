"""Reading files: those that users give us, and our own data."""
