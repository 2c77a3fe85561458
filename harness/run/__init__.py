"""Many scenarios as one run: what it rests on, its plan, and its workers."""
