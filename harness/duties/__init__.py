"""Puts a participant's duties under MX circular 011-2005 to the test: crosses, blocks and order records."""
