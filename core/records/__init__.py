"""What is stored of clients' business. Add fields with defaults; never rename or remove one."""
