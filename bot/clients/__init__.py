"""Who a client is, and how they are reached."""
