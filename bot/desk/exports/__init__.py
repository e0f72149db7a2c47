"""What leaves the desk: a case as a ZIP, and lists as XLSX."""
