"""What leaves the desk: a case as a ZIP, lists as XLSX, and webhooks."""
