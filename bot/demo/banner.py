"""A line at the top of every page of the desk. The chat and PDFs carry the operator's name."""

import re
from html import escape

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from locales import say

_BODY = re.compile(r"</head>(\s*<body[^>]*>)")
_STYLES = '<link rel="stylesheet" href="/desk/static/demo.css">'


class Banner:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith("/desk"):
            return await self._app(scope, receive, send)
        is_page = False

        async def marked(message: Message) -> None:
            nonlocal is_page
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                # A client's file may be HTML too, and must pass unchanged.
                is_html = headers.get("content-type", "").startswith("text/html")
                if is_page := is_html and "content-disposition" not in headers:
                    del headers["content-length"]
            elif is_page:
                message["body"] = _with_banner(message["body"].decode()).encode()
            await send(message)

        return await self._app(scope, receive, marked)


def _with_banner(page: str) -> str:
    banner = f'<aside class="demo">{escape(say("demo.banner"))}</aside>'
    return _BODY.sub(lambda found: f"{_STYLES}</head>{found[1]}{banner}", page, count=1)
