"""Kill the server and fail its storage while clients report losses, then audit what it kept."""
