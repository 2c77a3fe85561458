"""Circular 011-2005. It binds the participant, so these rules judge what was done and refuse nothing."""
