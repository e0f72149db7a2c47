"""The staff commands. Heavy parts are imported by the command that needs them."""

import sys
from contextlib import closing
from datetime import UTC, datetime
from typing import Annotated

import typer

from core.cases.actors import Role

staff = typer.Typer(help="Desk accounts.", no_args_is_help=True)


@staff.command("add")
def add_staff(
    login: str,
    role: Annotated[Role, typer.Option()],
    name: Annotated[str, typer.Option(help="What clients are told; the login by default.")] = "",
) -> None:
    """Add an account. The password comes from a prompt or from standard input."""
    from sqlalchemy import Connection

    from bot.desk.auth import accounts
    from bot.services import open_database
    from bot.settings import Settings
    from bot.storage import audit

    def add(connection: Connection) -> str:
        now = datetime.now(UTC)
        member = accounts.add_member(connection, login, name, role, password_hash, now)
        audit.record(connection, now, None, "staff_added", subject=member.login)
        return member.login

    try:
        password_hash = accounts.hash_password(_read_password())
        with closing(open_database(Settings())) as database:
            typer.echo(f"Added {database.write_now(add)} as {role}.")
    except accounts.BadAccount as fault:
        sys.exit(fault.cause)


def _read_password() -> str:
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True))
    return sys.stdin.readline().rstrip("\r\n")


def demo(
    host: str = "127.0.0.1", port: Annotated[int, typer.Option(min=0, max=65535)] = 8000
) -> None:
    """Serve invented cases from a temporary folder. No setting is read, and no real data."""
    from bot.demo.serving import serve_demo

    serve_demo(host, port)
