"""Carrying commands to an adapter's process, and its answers back."""
