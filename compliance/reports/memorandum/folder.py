"""Writes the memoranda of one form into a folder, without loss of anything that is there."""

import os
from collections.abc import Sequence
from pathlib import Path

from compliance.errors import ComplianceError, first_few
from compliance.files.disk import peek, write_whole
from compliance.files.input_guard import refuse_an_input
from compliance.filing.model import Filing
from compliance.reports.memorandum.of_states import StateMemorandum
from compliance.reports.rendering import MEMORANDUM_SUFFIXES


def require_folder(folder: Path, form: Filing) -> None:
    """Refuses a name that is a file's. Call it before long work is done."""
    if os.path.isdir(folder):
        return
    if os.path.lexists(folder) or folder.suffix.lower() in MEMORANDUM_SUFFIXES:
        code = form.states[0].state.code
        raise ComplianceError.at(
            folder, f"each state gets a memorandum of its own. Name a folder, or choose one state with --state {code}."
        )


def write_into(folder: Path, memoranda: Sequence[StateMemorandum], *, may_replace: bool) -> None:
    """Writes the memoranda that could be made. If any would change a file that is there, it writes none.

    The program chose these names, and such a file may have been edited or signed since.
    """
    contents = {folder / memorandum.file_name: memorandum.content for memorandum in memoranda if memorandum.content}
    for path in contents:
        refuse_an_input(path)
    changed = [path.name for path, content in contents.items() if os.path.lexists(path) and peek(path) != content]
    if changed and not may_replace:
        raise ComplianceError.at(
            folder,
            f"nothing was written, since these files would change and may hold your work: {first_few(changed)}. "
            "Choose another folder, or add --replace (in Python, replace=True).",
        )
    if not contents:
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError):
        raise ComplianceError.at(folder, "this folder cannot be made. Choose a place where you may write.") from None
    for path, content in contents.items():
        write_whole(path, content)
