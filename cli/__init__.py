"""The mxcert command."""
