"""Reads the logs and captures that users already have, for `mxcert decode` and `mxcert audit`."""
