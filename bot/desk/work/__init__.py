"""The day's work: the queue, a case, and what staff do to it."""
