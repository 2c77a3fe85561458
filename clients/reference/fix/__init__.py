"""FIX sessions, on simplefix. They share nothing with the mock's codec or its dialect files."""
