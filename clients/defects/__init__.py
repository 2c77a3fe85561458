"""Named faults, for measuring the suite. Each overrides a little of the reference client."""
