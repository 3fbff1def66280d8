"""Which field each column of a table holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from compliance.errors import Problems, listed, quoted, suggestion
from compliance.sheets.headers import Tag, Vocabulary, key_of, parse_title
from compliance.sheets.layout import Expected
from compliance.sheets.numerals import Mark
from compliance.sheets.periods import parse_period
from compliance.sheets.sheet import TextTable, column_letters

YEAR = "year"
PARTS_OF_A_YEAR = {"month": 12, "quarter": 4}
_LIKE_A_TYPO = 0.88


@dataclass(frozen=True)
class Directions:
    """What the user says of a table, where its own titles do not suffice."""

    place: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    """For a field, the title of its column."""
    leave_out: Sequence[str] = ()
    decimal: Mark | None = None


class Role(NamedTuple):
    name: str
    tag: Tag | None = None


class Roles(NamedTuple):
    by_column: dict[int, Role]
    unknown: list[int]
    """The columns that hold something, and that the user did not leave out."""
    left_out: list[int]


def expecting(vocabulary: Vocabulary, directions: Directions) -> Expected:
    own = {_plain(title): name for name, title in directions.columns.items()}

    def fields(title: str) -> list[str]:
        return [own[_plain(title)]] if _plain(title) in own else vocabulary.named_by(title[:200])[0]

    return Expected(
        lambda title: bool(fields(title)),
        lambda text: vocabulary.tag(text[:200]) is not None,
        (lambda title: bool({YEAR, *PARTS_OF_A_YEAR} & {*fields(title)})) if YEAR in vocabulary.fields else None,
    )


def assign_roles(table: TextTable, vocabulary: Vocabulary, directions: Directions, problems: Problems) -> Roles:
    roles: dict[int, Role] = {}
    for name, title in directions.columns.items():
        if name not in vocabulary.fields:
            remedy = f'Write "{title}: {name}".' if title in vocabulary.fields else suggestion(name, vocabulary.fields)
            problems.add(f"{directions.place}.columns", f"{quoted(name)} is not a column of this standard. {remedy}")
            continue
        for column in _titled(table, title, f"{directions.place}.columns.{name}", problems):
            if roles.setdefault(column, Role(name)).name != name:
                problems.add(f"{directions.place}.columns", f"{quoted(title)} is given twice. Keep one.")
    left_out = []
    for title in directions.leave_out:
        is_caption = any(title.lower() in caption.lower() for caption in (*table.captions, table.name))
        left_out += _titled(table, title, directions.place, Problems() if is_caption else problems)
    free = [column for column in range(len(table.header)) if column not in roles and column not in left_out]
    named = {column: vocabulary.named_by(table.header[column][:200]) for column in free}
    unknown = []
    for column in sorted(free, key=lambda column: len(named[column][0]) != 1):
        names, tag = named[column]
        names = [name for name in names if tag or name not in directions.columns]
        if len(names) > 1:
            names = _narrowed(names, tag, table, column, vocabulary, roles)
        if len(names) == 1:
            roles[column] = Role(names[0], None if names[0] in (YEAR, *PARTS_OF_A_YEAR) else tag)
        elif names:
            problems.add(
                table.place(None, column),
                f"this could be {listed(names, 'or')}. Rename it, or say which under columns, "
                f'as in "{names[0]}: {table.header[column]}".',
            )
        elif table.is_typed or any(table.column(column)):
            unknown.append(column)
    unknown = [column for column in unknown if not _by_its_cells(table, column, vocabulary, roles)]
    _refuse_repeats(table, roles, problems)
    _refuse_typos(table, unknown, vocabulary, roles, problems)
    return Roles(dict(sorted(roles.items())), unknown, left_out)


def title_of(table: TextTable, column: int) -> str:
    return quoted(table.header[column]) if table.header[column] else f"column {column_letters(column)}"


def _plain(title: str) -> str:
    return " ".join(title.lower().split())


def _titled(table: TextTable, title: str, place: str, problems: Problems) -> list[int]:
    """A column without a title goes by its letter."""
    for same in (_plain, key_of):
        titles = [each or column_letters(at) for at, each in enumerate(table.header)]
        if columns := [at for at, each in enumerate(titles) if same(each) == same(title) != ""]:
            return columns
    problems.add(place, f"{table.name} has no column {quoted(title)}. {suggestion(title, filter(None, table.header))}")
    return []


def _narrowed(
    names: list[str], tag: Tag | None, table: TextTable, column: int, vocabulary: Vocabulary, roles: Mapping[int, Role]
) -> list[str]:
    """Claims are dollars if they say so, and a count if another column has the dollars."""
    is_money = parse_title(table.header[column]).is_money or any("$" in cell for cell in table.column(column))
    if is_money:
        return [name for name in names if vocabulary.fields[name].kind == "money"] or names
    return [name for name in names if Role(name, tag) not in roles.values()] or names


def _by_its_cells(table: TextTable, column: int, vocabulary: Vocabulary, roles: dict[int, Role]) -> bool:
    """A column of choices needs no known title, nor an untitled one of years."""
    if table.is_typed:
        return False
    cells = {cell for cell in table.column(column) if cell and "total" not in cell.lower()}
    taken = {role.name for role in roles.values()}
    is_years = not table.header[column] and YEAR in vocabulary.fields and not taken & {YEAR, *PARTS_OF_A_YEAR}
    if cells and is_years and all(map(parse_period, cells)):
        roles[column] = Role(YEAR)
    elif 0 < len(cells) < 20:
        fields = {tag.field if (tag := vocabulary.tag(cell[:200])) else "" for cell in cells}
        if len(fields) == 1 and (name := fields.pop()) and name not in taken:
            roles[column] = Role(name)
    return column in roles


def _refuse_repeats(table: TextTable, roles: Mapping[int, Role], problems: Problems) -> None:
    first: dict[Role, int] = {}
    for column, role in sorted(roles.items()):
        other = first.setdefault(role, column)
        # Under a heading for each scope, the years may stand twice.
        if other != column and not (role.name == YEAR and table.column(other) == table.column(column)):
            problems.add(
                table.place(None, column),
                f"this and {title_of(table, other)} would both be {role.name}. Remove one, or choose under columns.",
            )


def _refuse_typos(
    table: TextTable, unknown: list[int], vocabulary: Vocabulary, roles: Mapping[int, Role], problems: Problems
) -> None:
    """Left out, a misspelt factor would silently be 1."""
    taken = {role.name for role in roles.values()}
    absent = {key: names[0] for key, names in vocabulary.keys.items() if not taken & {*names}} if unknown else {}
    for column in unknown:
        key = key_of((title := table.header[column])[:200])
        if table.is_typed:
            names = [name for name in vocabulary.fields if name not in PARTS_OF_A_YEAR]
            problems.add(table.place(None, column), f"{quoted(title)} is not a column here. {suggestion(title, names)}")
        elif near := get_close_matches(
            key, [each for each in absent if abs(len(each) - len(key)) < 3], 1, _LIKE_A_TYPO
        ):
            problems.add(
                table.place(None, column),
                f'this is not a known column. Did you mean "{absent[near[0]]}"? Rename it, or name it under leave_out.',
            )
