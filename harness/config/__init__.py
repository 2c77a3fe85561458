"""mxcert.yaml: reading it, and trying its overlays."""
