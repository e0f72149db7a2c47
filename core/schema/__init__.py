"""The shape of rulebook data: one module for each file of a rulebook's folder."""
