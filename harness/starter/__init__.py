"""A first adapter: the files that `init` writes, and the doctor that tries it."""
