"""The local page: guided runs for a client with no adapter, and the sandbox of `mxcert serve`."""
