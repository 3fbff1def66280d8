"""The tabs at the top of every page."""

from typing import NamedTuple


class Tab(NamedTuple):
    """One tab."""

    label: str
    address: str
    covers: str
    """How the addresses of its other pages start."""

    def holds(self, path: str) -> bool:
        """Tells whether the page at this path belongs to the tab."""
        return path == self.address or path.startswith(self.covers)


TABS = (
    Tab("Prepare", address="/", covers="/prepare/"),
    Tab("Review", address="/review/", covers="/review/"),
    Tab("Compare", address="/compare/", covers="/compare/"),
    Tab("Fit", address="/fit/", covers="/fit/"),
    Tab("States", address="/states/", covers="/states/"),
    Tab("Help", address="/help/", covers="/help/"),
)
