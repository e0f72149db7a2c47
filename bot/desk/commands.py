"""The staff commands."""

import typer

staff = typer.Typer(help="Desk accounts.", no_args_is_help=True)


def demo() -> None:
    """Serve a separate data folder of invented cases."""
