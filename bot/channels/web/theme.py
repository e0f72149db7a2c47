"""The operator's colour, in shades that stay readable whatever it is."""

Colour = tuple[int, ...]

_BLACK, _WHITE = (0, 0, 0), (255, 255, 255)
# The backgrounds of chat.css on which coloured text has the least contrast.
_LIGHT_PAGE, _DARK_CARD = (0xE6, 0xEA, 0xF0), (0x2A, 0x31, 0x3C)
# WCAG asks for 4.5; the rest is for a dimmed or dirty screen.
_READABLE = 5.5
_STEPS = 50


def shades(colour: str) -> dict[str, str]:
    """CSS custom properties for a colour written as #rrggbb."""
    brand = tuple(bytes.fromhex(colour.removeprefix("#")))
    found = {
        "brand": brand,
        "on-brand": max(_WHITE, _BLACK, key=lambda text: _contrast(text, brand)),
        "accent-by-day": _readable(brand, on=_LIGHT_PAGE, towards=_BLACK),
        "accent-by-night": _readable(brand, on=_DARK_CARD, towards=_WHITE),
    }
    return {name: f"#{bytes(shade).hex()}" for name, shade in found.items()}


def _readable(colour: Colour, *, on: Colour, towards: Colour) -> Colour:
    blends = (
        tuple(a + (b - a) * step // _STEPS for a, b in zip(colour, towards, strict=True))
        for step in range(_STEPS + 1)
    )
    return next(each for each in blends if _contrast(each, on) >= _READABLE)


def _contrast(first: Colour, second: Colour) -> float:
    darker, lighter = sorted((_luminance(first), _luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: Colour) -> float:
    levels = (each / 255 for each in colour)
    red, green, blue = (v / 12.92 if v <= 0.04045 else ((v + 0.055) / 1.055) ** 2.4 for v in levels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
