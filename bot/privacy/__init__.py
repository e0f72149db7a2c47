"""Personal data: a client's copy of it, erasure and retention."""
