"""The FIX gateways."""
