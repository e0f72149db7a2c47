"""Reading Russian as drivers and shippers type it."""
