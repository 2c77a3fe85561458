"""Runs scenarios against a client and judges it."""
