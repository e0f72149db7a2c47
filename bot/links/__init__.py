"""Links that open a conversation elsewhere."""
