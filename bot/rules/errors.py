"""A bad request gets a 422 that names the field and the cause, and never echoes the body."""

from collections.abc import Iterable

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from core.terms import BadField

_MOST_FAULTS = 20
_LONGEST_FIELD = 100
_LONGEST_CAUSE = 1000


class FieldFault(BaseModel):
    field: str
    cause: str


class BadRequest(BaseModel):
    message: str
    detail: list[FieldFault]


def install_error_handlers(app: FastAPI) -> None:
    @app.exception_handler(BadField)
    async def bad_field(_: Request, error: BadField) -> JSONResponse:
        return _refusal([(error.field, error.cause)])

    @app.exception_handler(RequestValidationError)
    async def invalid_request(_: Request, error: RequestValidationError) -> JSONResponse:
        return _refusal(
            (_field(each["loc"], each["type"]), each["msg"].removeprefix("Value error, "))
            for each in error.errors()[:_MOST_FAULTS]
        )


def _field(location: tuple[int | str, ...], kind: str) -> str:
    """The location starts with the part of the request; for broken JSON an offset follows."""
    part, *keys = location
    return ".".join(map(str, keys)) if keys and kind != "json_invalid" else str(part)


def _refusal(found: Iterable[tuple[str, str]]) -> JSONResponse:
    faults = [
        FieldFault(field=_printable(field, _LONGEST_FIELD), cause=_printable(cause, _LONGEST_CAUSE))
        for field, cause in found
    ]
    message = "; ".join(f"{each.field}: {each.cause}" for each in faults)
    return JSONResponse(BadRequest(message=message, detail=faults).model_dump(), status_code=422)


def _printable(text: str, longest: int) -> str:
    """A name taken from the request may hold a lone surrogate, which UTF-8 cannot carry."""
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text[:longest])
