"""What mxcert has to say, held as data and worded in English or French."""
