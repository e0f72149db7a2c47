"""The time zone of a point on the map."""

import logging
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

_log = logging.getLogger(__name__)


def zone_at(latitude: float, longitude: float) -> str | None:
    """An IANA name. It blocks while another process looks at the map."""
    # Imported here because that process runs this file too.
    from bot.media.subprocess_call import NoAnswer, call_in_subprocess

    if not (abs(latitude) <= 90 and abs(longitude) <= 180):
        return None
    try:
        return ZoneInfo(call_in_subprocess(_look_up, latitude, longitude)).key
    except (NoAnswer, ValueError, ZoneInfoNotFoundError) as error:
        _log.warning("No time zone was found for a point: %s", error)
        return None


def _look_up(latitude: float, longitude: float) -> str:
    # Once loaded, the polygons take about 35 MB and are never freed.
    from tzfpy import get_tz

    return get_tz(longitude, latitude)
