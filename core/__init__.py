"""Insurance rules and records: no I/O and no clock."""
