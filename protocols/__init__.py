"""FIX, SAIL and STAMP: framing, codecs and session rules. No sockets and no clock."""
