"""What the readers of amounts and moments share: tokens, numbers, units and their typos."""
