"""What a command prints. Results go to stdout, and all else to stderr."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar

import click

from compliance.formats.plain_text import strip_control_characters

if TYPE_CHECKING:
    from rich.progress import Progress

_Item = TypeVar("_Item")

EXIT_BAD_INPUT = 2
_MOST_PROBLEMS_SHOWN = 100

_open_display: "Progress | None" = None


def print_result(text: str) -> None:
    """Prints a result on stdout, without adding a newline."""
    # No colour code is left in the text, and color=True spares click the search for one.
    click.echo(strip_control_characters(text), nl=False, color=True)


def tell(*messages: str) -> None:
    """Prints each message on a line of stderr."""
    for message in messages:
        click.echo(strip_control_characters(message), err=True)


def report_problems(problems: Iterable[str]) -> None:
    """Prints each problem as an error. Of very many, it prints the first ones and counts the rest."""
    all_problems = list(problems)
    for problem in all_problems[:_MOST_PROBLEMS_SHOWN]:
        tell(f"Error: {problem}")
    if len(all_problems) > _MOST_PROBLEMS_SHOWN:
        tell(f"There are {len(all_problems) - _MOST_PROBLEMS_SHOWN:,} more errors.")


def with_progress(items: Iterable[_Item], total: int, doing: str) -> Iterable[_Item]:
    """Passes the items on, while a terminal shows a bar that is gone when the work is done."""
    if total < 2 or not sys.stderr.isatty():
        return items
    return _tracked(items, total, doing)


@contextmanager
def while_busy(doing: str) -> Iterator[None]:
    """Shows a bar during work that cannot count its steps. Bars that start meanwhile appear under it."""
    if not sys.stderr.isatty():
        yield
        return
    with _display() as display:
        display.add_task(strip_control_characters(doing), total=None)
        yield


def _tracked(items: Iterable[_Item], total: int, doing: str) -> Iterator[_Item]:
    with _display() as display:
        yield from display.track(items, total, description=doing)


@contextmanager
def _display() -> Iterator["Progress"]:
    """Opens the display of progress bars, or joins the one that is open, since a terminal can hold only one."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    global _open_display
    if _open_display is not None:
        yield _open_display
        return
    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as display:
        _open_display = display
        try:
            yield display
        finally:
            _open_display = None
