"""Runs in which the client stays up from one scenario to the next."""
