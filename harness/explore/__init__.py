"""Drives a client through random events, and turns a failure into a short scenario."""
