"""How much one import takes."""

MEGABYTE = 1024 * 1024

LARGEST_FILE = 100 * MEGABYTE
MOST_POLICIES = 200_000
# A whole Excel sheet, since formatting often runs down to its last row.
MOST_LINES = 1_048_576
MOST_COLUMNS = 256
LONGEST_LINE = 100_000
LONGEST_CELL = 2_000
LONGEST_NUMBER = 64
LINES_ABOVE_HEADER = 50
MOST_FAULTS = 100

# Sheets are streamed; the table of strings and the other parts of an XLSX are held in memory.
MOST_EXPANDED = 400 * MEGABYTE
LARGEST_STRINGS = 50 * MEGABYTE
LARGEST_PART = 5 * MEGABYTE
MOST_PARTS = 2_000
