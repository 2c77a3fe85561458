"""Roles beyond order entry, one module each. Every `Desk` subclass here is found by itself."""
