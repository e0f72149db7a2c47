"""A short way through FastAPI for the two routes that every turn takes."""

from collections.abc import Callable, Coroutine
from contextlib import suppress
from inspect import signature
from typing import Any, get_args

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ValidationError
from starlette.requests import ClientDisconnect

from bot.channels.web.access import bearer

_JSON = "application/json"


class ExpressRoute(APIRoute):
    """For an endpoint that takes the request, perhaps a `token`, and last a JSON body.

    A plainly valid request skips the solving of dependencies and the second check of the answer,
    which cost a tenth of a turn. Any other goes the usual way, so refusals are FastAPI's own.
    """

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        usual = super().get_route_handler()
        parameters = signature(self.endpoint).parameters
        body = list(parameters.values())[-1].annotation
        shape, *_ = get_args(body) or (body,)

        async def handle(request: Request) -> Response:
            if (given := await _plainly_valid(request, shape)) is None:
                return await usual(request)
            token = [await bearer(request)] if "token" in parameters else []
            answer: BaseModel = await self.endpoint(request, *token, given)
            return Response(answer.__pydantic_serializer__.to_json(answer), media_type=_JSON)

        return handle


async def _plainly_valid(request: Request, shape: type[BaseModel]) -> BaseModel | None:
    if request.headers.get("content-type") == _JSON:
        with suppress(ValidationError, ClientDisconnect):
            return shape.model_validate_json(await request.body())
    return None
