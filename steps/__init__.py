"""Step definitions: one vocabulary for every protocol."""
