"""The command examples."""

import shutil
from pathlib import Path

import click

from compliance import resources
from compliance.cli.options import PATH
from compliance.cli.output import tell
from compliance.errors import ComplianceError


@click.command()
@click.argument("folder", type=PATH, default="examples")
def examples(folder: Path) -> None:
    """Copy the fictional examples to a new folder.

    The folder is named "examples" unless you name another. The manual's commands look for them there.
    """
    if folder.exists():
        raise ComplianceError.at(folder, "this exists already, and may hold your work. Use it, or name a new folder.")
    try:
        shutil.copytree(resources.EXAMPLES, folder, copy_function=shutil.copyfile)
    except OSError as error:
        reason = str(error.strerror or error).lower()
        raise ComplianceError.at(folder, f"cannot be written ({reason}). Name a folder where you may write.") from None
    tell(f"Copied the examples to {folder}.")
