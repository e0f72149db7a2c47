"""`cargobot rulebooks`: check rule data before it is served."""

from pathlib import Path
from typing import Annotated

import typer

from bot.rules.loading import SHIPPED, BadRules, check_rulebook, load_library, rulebook_folders
from bot.settings import Settings

rulebooks = typer.Typer(name="rulebooks", help="Work with rulebooks.", no_args_is_help=True)

_Folder = Annotated[
    Path | None,
    typer.Argument(
        exists=True,
        file_okay=False,
        help="A rulebook's folder, or a folder of them. By default: the shipped rulebooks, "
        "the operator's own and the operator's file.",
    ),
]


@rulebooks.command()
def check(folder: _Folder = None) -> None:
    """Report unknown names, missing clauses, conflicts and perils left without a verdict."""
    folders = rulebook_folders(folder or SHIPPED)
    faults = [fault for each in folders for fault in check_rulebook(each)]
    checked = [each.name for each in folders]
    if not folders:
        faults.append(f"{folder}: no rulebook here; expected YAML files, or folders of them")
    if folder is None and not faults:
        try:
            checked = list(load_library(Settings().data_dir).rulebooks)
        except BadRules as error:
            faults = error.faults
    if faults:
        typer.echo("\n".join(faults))
        raise typer.Exit(1)
    typer.echo(f"No faults in {', '.join(checked)}.")
