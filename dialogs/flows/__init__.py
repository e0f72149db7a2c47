"""One module or package for each conversation."""
