"""The policy register as offices keep it: CSV and XLSX."""
