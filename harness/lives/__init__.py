"""The terms of an order and the events in its life, which the families and `mxcert explore` both draw on."""
