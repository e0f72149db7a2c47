"""From a shipment to prices, and from a price to an order."""
