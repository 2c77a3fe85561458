"""Gateways turn one session's frames into requests, and events into frames."""
