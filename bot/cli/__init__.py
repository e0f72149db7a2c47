"""The command line. Heavy parts are imported by the command that needs them."""

import sys
from contextlib import closing
from typing import Annotated

import typer

from bot.cli.operations import backup, doctor, restore
from bot.cli.policies import policies
from bot.cli.rulebooks import rulebooks
from bot.cli.staff import demo, staff
from bot.settings import Settings

app = typer.Typer(
    help="A cargo insurance assistant.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
cases = typer.Typer(help="Clients' cases.", no_args_is_help=True)
app.add_typer(cases, name="cases")
app.add_typer(policies, name="policies")
app.add_typer(rulebooks, name="rulebooks")
app.add_typer(staff, name="staff")
for command in (demo, doctor, backup, restore):
    app.command()(command)


@app.command()
def serve(
    host: str = "127.0.0.1", port: Annotated[int, typer.Option(min=0, max=65535)] = 8000
) -> None:
    """Migrate, then serve the chat, the desk and the API, and each messenger that has a token."""
    from bot import server

    server.serve(Settings(), host, port)


@app.command()
def understand() -> None:
    """Show how phrases are read: JSON lines in and out."""
    from bot.cli.phrases import understand_lines

    if not understand_lines(sys.stdin.buffer, sys.stdout.buffer):
        raise typer.Exit(1)


@cases.command("export")
def export_cases() -> None:
    """Print every case, one JSON object a line."""
    from bot.services import open_database
    from bot.storage.summaries import summaries

    with closing(open_database(Settings())) as database, database.engine.connect() as connection:
        for case in summaries(connection):
            sys.stdout.buffer.write(case.model_dump_json().encode() + b"\n")


def main() -> None:
    try:
        app()
    except Exception as error:
        from bot.operations.faults import explain

        if (fault := explain(error)) is None:
            raise
        sys.exit(fault)
