"""Places and routes in Russian text, read offline from a GeoNames extract."""

from dialogs.russian.places._incident import read_place
from dialogs.russian.places._routes import read_route
from dialogs.russian.places._values import Place, Route
from dialogs.russian.places._zones import zone_label

__all__ = ["Place", "Route", "read_place", "read_route", "zone_label"]
