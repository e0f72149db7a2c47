"""The operator's commands. Heavy parts are imported by the command that needs them."""

import sys
from datetime import UTC, datetime
from pathlib import Path

import typer


def doctor() -> None:
    """Check the install, and say what to mend. Changes nothing."""
    import asyncio

    from bot.operations.doctor import examine
    from bot.settings import Settings

    async def report() -> bool:
        has_fault = False
        async for each in examine(Settings(), datetime.now(UTC)):
            text = each.text.replace("\n", "\n" + " " * 18)
            typer.echo(f"{each.verdict:<6}{each.subject:<12}{text}")
            has_fault |= each.verdict == "FAULT"
        return has_fault

    raise typer.Exit(int(asyncio.run(report())))


def backup(file: Path) -> None:
    """Write the database, the files and the operator's rules to one archive, also while serving."""
    from bot.operations.backup import back_up
    from bot.settings import Settings

    made = back_up(Settings(), file)
    typer.echo(f"Wrote and verified {file}; files in it: {made.files}.")
    if made.lost:
        sys.exit("These files were already missing or spoiled:\n" + "\n".join(made.lost))


def restore(file: Path) -> None:
    """Unpack a backup into an empty data folder."""
    from bot.operations.restore import restore as unpack
    from bot.settings import Settings

    manifest = unpack(Settings(), file)
    typer.echo(f"Restored the backup of {manifest.made_at:%Y-%m-%d %H:%M} UTC.")
