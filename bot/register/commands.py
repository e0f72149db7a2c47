"""The policy register's commands."""

import typer

policies = typer.Typer(help="The policy register.", no_args_is_help=True)
