"""QR codes, with enough redundancy to be read off a creased sheet."""

_CORRECTION = "m"


def qr_svg(link: str) -> str:
    """An `<svg>` element that scales to its container, black on white in any theme."""
    import segno

    return segno.make_qr(link, error=_CORRECTION).svg_inline(omitsize=True, light="#fff")


def qr_modules(link: str) -> list[list[bool]]:
    """Rows from the top, quiet zone included; True is dark."""
    import segno

    code = segno.make_qr(link, error=_CORRECTION)
    return [[bool(module) for module in row] for row in code.matrix_iter()]
