"""Whether a PDF opens. It runs in a subprocess, since pdfium is not thread-safe."""

import os
from pathlib import Path

_TAIL = 64 * 1024


def is_whole(path: Path) -> bool:
    """One that asks for a password is whole."""
    import pypdfium2

    # pdfium rebuilds a file that was cut short, and shows what is left of it.
    with path.open("rb") as source:
        source.seek(max(0, source.seek(0, os.SEEK_END) - _TAIL))
        if b"%%EOF" not in source.read():
            return False
    try:
        with pypdfium2.PdfDocument(path) as document:
            document.get_page_size(0)
            document.get_page_size(len(document) - 1)
    except pypdfium2.PdfiumError as error:
        return error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)
    return True
