"""The policy register as offices keep it: CSV and XLSX.

`importing` and `exporting` are the ways in. They are not imported here, so that the command line
starts quickly.
"""
