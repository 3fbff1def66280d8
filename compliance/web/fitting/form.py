"""The posted form: the file, the columns that the user points at, and the options."""

import re
from collections.abc import Mapping
from functools import cached_property
from hashlib import sha256
from http import HTTPStatus

from flask import abort, request

from compliance.errors import ComplianceError, Problems, quoted
from compliance.estimation.column_finder import SYNONYMS, ColumnFinder
from compliance.estimation.portfolio import open_portfolio
from compliance.estimation.sources.base import Portfolio
from compliance.estimation.sources.sheet_file import SheetFile, Upload
from compliance.formats.grid import TextGrid
from compliance.sheets.titles import key_of
from compliance.sheets.workbook import Workbook, is_workbook
from compliance.web.exchange.replies import field_place
from compliance.web.exchange.uploads import Uploads
from compliance.web.fitting.tasks import BACKTEST, TASKS, Role

_ROWS_PREVIEWED = 5


class FitForm:
    """The form of this request.

    A list that was drawn for another file, sheet or task is stale, so each group of fields names what it is for.
    """

    def __init__(self) -> None:
        self.values = request.form.to_dict()
        if self.values.get("task") not in TASKS:
            abort(HTTPStatus.BAD_REQUEST, "Choose what to estimate.")
        self.task = TASKS[self.values["task"]]
        files = Uploads().files
        if len(files) != 1:
            raise ComplianceError("Upload one CSV file or workbook.")
        self.upload = Upload(*files.popitem())
        self.file_key = sha256(self.upload.content).hexdigest()

    @cached_property
    def sheets(self) -> list[str]:
        """The sheets to choose from. There are none unless a workbook has several."""
        if not is_workbook(self.upload.content):
            return []
        titles = Workbook(self.upload.content, self.upload.name).titles
        if len(titles) == 1:
            return []
        return list(titles)

    @property
    def sheet(self) -> str:
        """The sheet that was chosen, if this file has it."""
        if self.values.get("sheet") in self.sheets:
            return self.values["sheet"]
        return ""

    @cached_property
    def portfolio(self) -> Portfolio:
        """The table, whose titles have been read."""
        return open_portfolio(self.upload, self.sheet or None)

    @property
    def columns_key(self) -> str:
        """Stands for the roles and the titles, so that a corrected file keeps what was chosen for it."""
        return sha256(repr((self.task.roles, self.portfolio.header)).encode()).hexdigest()

    @property
    def preview(self) -> TextGrid:
        """The titles and the first rows."""
        rows = []
        if isinstance(self.portfolio, SheetFile):
            rows = self.portfolio.first_rows(_ROWS_PREVIEWED)
        return TextGrid(list(self.portfolio.header), rows, text_columns=len(self.portfolio.header))

    @cached_property
    def titles(self) -> dict[str, str]:
        """The column of each role: as the user chose it, or at first by its title. It is empty for none."""
        if self.values.get("columns_for") == self.columns_key:
            return {role.name: self.values.get(f"column.{role.name}", "") for role in self.task.roles}
        finder = ColumnFinder(self.portfolio)
        titles = {role.name: _plain_title(finder, role) for role in self.task.roles}
        for role in self.task.roles:
            if not titles[role.name]:
                titles[role.name] = _likely_title(finder, role)
        if titles.get("ratio"):
            titles["loss"] = ""
        return titles

    @property
    def measure(self) -> str:
        """What the user said that the sizes count. It lapses when the table or its column of weights changes."""
        if self.task.measure is None or self.values.get("measure_for") != self.measure_key:
            return ""
        if self.values.get("measure") in dict(self.task.measure.choices):
            return self.values["measure"]
        return ""

    @property
    def measure_key(self) -> str:
        """Stands for the sizes of which the measure is said."""
        sizes = (self.task.name, self.upload.name, self.sheet, self.columns_key, self.titles.get("weight"))
        return sha256(repr(sizes).encode()).hexdigest()

    def option_key(self, name: str) -> str:
        """Returns the name of an option's field. Each task has fields of its own."""
        return f"{self.task.name}.{name}"

    def options(self) -> dict[str, object]:
        """Returns the options that are filled in."""
        options: dict[str, object] = {}
        for option in self.task.options:
            text = self.values.get(self.option_key(option.name), "").strip()
            if text and option.is_list:
                options[option.name] = text.replace(";", " ").replace(", ", " ").split()
            elif text:
                options[option.name] = text
        return options

    def settle_columns(self) -> Mapping[str, str]:
        """Returns the title of each role that has one, and keeps the reader from finding a column for any other."""
        problems = Problems()
        label_by_title: dict[str, str] = {}
        for role in self.task.roles:
            title = self.titles[role.name]
            place = field_place(f"column.{role.name}")
            if not title and role.is_required:
                problems.add(place, f"Choose the column for “{role.label}”.")
            if title and title in label_by_title:
                problems.add(place, f"{quoted(title)} is chosen under “{label_by_title[title]}” too. Choose another.")
            label_by_title[title] = role.label
        if self.titles.get("ratio") and self.titles.get("loss"):
            problems.add(field_place("column.loss"), "Choose a ratio or a loss, but not both.")
        if self.titles.get("period") and not (self.titles["ratio"] or self.titles["loss"]):
            problems.add(field_place("column.ratio"), "Choose the column for “Ratio”, or for “Loss”.")
        if self.task.name == BACKTEST and self.titles["period"] and not self.titles["weight"]:
            message = "Choose the column for “Weight”, since every standard goes by size."
            problems.add(field_place("column.weight"), message)
        problems.raise_any()
        blank_roles = [role for role, title in self.titles.items() if not title]
        keys = {key_of(name) for role in blank_roles for name in (role, *SYNONYMS.get(role, ()))}
        self.portfolio.declined_titles = [title for title in self.portfolio.header if key_of(title) in keys]
        return {role: title for role, title in self.titles.items() if title}


def _plain_title(finder: ColumnFinder, role: Role) -> str:
    """Returns the one title that plainly names a role. Where two could, the user chooses."""
    try:
        return finder.find(role.name) or finder.find(role.name, *role.likely_titles) or ""
    except ComplianceError:
        return ""


def _likely_title(finder: ColumnFinder, role: Role) -> str:
    """Returns the one unused title whose words suggest a role, as "Allowed claims" does."""
    likely_titles = []
    for title in finder.unused:
        words = set(re.findall(r"[a-z]+|#", title.lower()))
        if words.intersection(role.likely_words) and words.isdisjoint(role.unlikely_words):
            likely_titles.append(title)
    if len(likely_titles) != 1:
        return ""
    return finder.take(likely_titles[0])
