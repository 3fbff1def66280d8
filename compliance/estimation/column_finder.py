"""Finds which of a table's columns plays each role in a model, such as the risk or the weight."""

from collections.abc import Mapping, Sequence

from compliance.errors import ComplianceError, first_few, listed, quoted, suggestion
from compliance.estimation.fit import Remarks
from compliance.estimation.sources.base import Portfolio
from compliance.figures.reading import as_name
from compliance.sheets.titles import key_of

SYNONYMS = {
    "risk": ("risk_id",),
    "period": ("year", "quarter", "month", "time", "calendar_year"),
    "ratio": ("loss_ratio",),
    "loss": ("losses", "incurred_claims"),
    "weight": ("weights", "exposure", "earned_premium"),
    "group": ("group_id",),
    "member": ("member_id",),
    "year": ("calendar_year",),
    "claims": ("incurred_claims",),
    "plan": ("plan_id",),
    "member_months": ("months", "months_enrolled", "enrolled_months", "exposure_months"),
}
"""The other titles by which the column of a role is known."""


class ColumnFinder:
    """Finds columns by their usual titles, or by those that the user chose. A column can play only one role."""

    def __init__(self, portfolio: Portfolio, chosen_titles: Mapping[str, str | None] | None = None) -> None:
        """`chosen_titles` is by role. Leave it out for a table whose columns no option can name."""
        self._portfolio = portfolio
        self._source = portfolio.name
        self._header = portfolio.header
        self._has_options = chosen_titles is not None
        self._role_by_title: dict[str, str] = {}
        self._chosen_by_role: dict[str, str] = {}
        for role, title in (chosen_titles or {}).items():
            if title:
                self._chosen_by_role[role] = self.match_title(title, _option_for(role))

    @property
    def unused(self) -> list[str]:
        """The titles that have no role yet."""
        return [title for title in self._header if title not in self._role_by_title]

    @property
    def title_by_role(self) -> dict[str, str]:
        """The titles that have a role so far."""
        return {role: title for title, role in self._role_by_title.items() if role}

    def match_title(self, entered: str, option: str) -> str:
        """Returns the title that an option names, which may differ from the entered one in case and spacing."""
        if entered in self._header:
            return entered
        for title in self._header:
            if as_name(title) == as_name(entered):
                return title
        raise ComplianceError.at(self._source, f"{option} names no column. {suggestion(entered, self._header)}")

    def is_chosen(self, role: str) -> bool:
        """Tells whether the user named the column for this role."""
        return role in self._chosen_by_role

    def find(self, role: str, *synonyms: str) -> str | None:
        """Takes the column for a role, and returns its title.

        A synonym counts only if no title is the role's name. Those that are given take the place of the usual ones.
        """
        if role in self._chosen_by_role:
            return self.take(self._chosen_by_role[role], role)
        matches = self._free_titles_among([role]) or self._free_titles_among(synonyms or SYNONYMS.get(role, ()))
        if not matches:
            return None
        if len(matches) > 1:
            raise ComplianceError.at(
                self._source,
                f"{listed(map(quoted, matches))} could each be the {role}. Choose with {_option_for(role)}.",
            )
        return self.take(matches[0], role)

    def require(self, role: str) -> str:
        """Takes the column for a role as `find` does, and refuses a table that has none."""
        title = self.find(role)
        if title is not None:
            return title
        remedy = "Add it, or correct its title."
        if self._has_options:
            remedy = f"Name it with {_option_for(role)} TITLE."
        if self._has_options and role == "ratio":
            remedy += f" If the column holds losses or counts of claims, name it with {_option_for('loss')} TITLE."
        if self._portfolio.missing_column_hint:
            remedy += f" {self._portfolio.missing_column_hint}"
        raise ComplianceError.at(self._source, f"there is no column {role} among {first_few(self._header)}. {remedy}")

    def take(self, title: str, role: str = "") -> str:
        """Marks a column as used, and returns its title. Without a role, the conventions do not mention it."""
        if title in self._role_by_title:
            earlier_role = self._role_by_title[title]
            raise ComplianceError.at(self._source, f"{quoted(title)} cannot be both {earlier_role} and {role}.")
        self._role_by_title[title] = role
        return title

    def remarks(self) -> Remarks:
        """Returns what there is to say of how the table was read. Call it once the columns have been read."""
        return Remarks([*self._portfolio.understood, *self._conventions()], list(self._portfolio.warnings))

    def _conventions(self) -> list[str]:
        """Returns sentences on the columns that were read under another name, and on those that were not read."""
        renamed = []
        for title, role in self._role_by_title.items():
            if role and as_name(title) != role:
                renamed.append(f"{quoted(title)} as {role}")
        sentences = []
        if renamed:
            sentences.append(f"Read {listed(renamed)}.")
        if self.unused:
            sentences.append(f"Columns not used: {', '.join(self.unused)}.")
        return sentences

    def _free_titles_among(self, names: Sequence[str]) -> list[str]:
        """Returns the titles that match any of the names, and that are not used, declined or chosen already."""
        keys = {key_of(name) for name in names}
        barred = {*self._chosen_by_role.values(), *self._portfolio.declined_titles}
        return [title for title in self.unused if title not in barred and key_of(title) in keys]


def _option_for(role: str) -> str:
    return "--" + role.replace("_", "-")
