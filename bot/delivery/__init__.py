"""Getting things done after a turn has committed."""
