"""The policy register's commands. Office staff read what they print, so that is Russian."""

import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

policies = typer.Typer(help="The policy register.", no_args_is_help=True)

_PROGRESS_ROWS = 5000


@policies.command("import")
def import_policies(
    file: Annotated[typer.FileBinaryRead, typer.Argument(help="CSV or XLSX; - is standard input.")],
) -> None:
    """Add and update policies: all of the file, or none of it."""
    from bot.register.importing import BadRegister, import_register
    from bot.rules.editions import open_editions
    from bot.rules.loading import load_library
    from bot.services import open_database, system_clock
    from bot.settings import Settings
    from locales import say

    def progress(rows: int) -> None:
        if rows % _PROGRESS_ROWS == 0:
            typer.echo(say("register.progress", rows=rows), err=True)

    settings = Settings()
    library = load_library(settings.data_dir)
    with closing(open_database(settings)) as database:
        library = open_editions(database, library, system_clock())
        try:
            imported = import_register(database, library, file, system_clock(), progress)
        except BadRegister as bad:
            typer.echo(f"{bad}\n{say('register.refused')}", err=True)
            raise typer.Exit(1) from None
    for note in imported.notes:
        typer.echo(note, err=True)
    typer.echo(str(imported))


@policies.command("export")
def export_policies(
    excel: Annotated[
        bool, typer.Option("--excel", help="With a BOM, semicolons and decimal commas.")
    ] = False,
) -> None:
    """Print the register as CSV, ordered by number."""
    from bot.register.exporting import export_register
    from bot.rules.editions import open_editions
    from bot.rules.loading import load_library
    from bot.services import open_database, system_clock
    from bot.settings import Settings

    settings = Settings()
    library = load_library(settings.data_dir)
    with closing(open_database(settings)) as database:
        library = open_editions(database, library, system_clock())
        export_register(database, library, sys.stdout.buffer, excel=excel)


@policies.command()
def link(
    number: str,
    pdf: Annotated[
        Path | None, typer.Option(dir_okay=False, help="Also write the driver's card here.")
    ] = None,
) -> None:
    """Print the link by which a driver reports a loss under this policy."""
    from bot.clients.addresses import Addresses
    from bot.documents import driver_card
    from bot.rules.loading import load_library
    from bot.services import open_database
    from bot.settings import Settings
    from bot.storage.policies import find_policy
    from locales import say

    settings = Settings()
    with closing(open_database(settings)) as database:
        found = database.read_now(lambda connection: find_policy(connection, number))
    if found is None:
        typer.echo(say("register.link.unknown", number=number), err=True)
        raise typer.Exit(1)
    if not settings.public_url:
        typer.echo(say("register.link.local"), err=True)
    address = Addresses(settings).for_driver(found.link)
    if pdf:
        pdf.write_bytes(driver_card(load_library(settings.data_dir), found.policy, address, None))
    typer.echo(address)
