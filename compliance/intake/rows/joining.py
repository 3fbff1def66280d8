"""Joins tables that give different figures of the same experience, such as one of premium and one of claims."""

from compliance.intake.rows.record import NOTHING, Record, grouped, of_one_period, total_of


def join_tables(records: list[Record], added: list[str]) -> None:
    for group in of_one_period(records):
        blocks = list(grouped(group, lambda record: (record.table, record.tag)).values())
        first = blocks[0]
        for other in blocks[1:]:
            if _complement_each_other(first, other, added):
                first = _joined(first, other, added)


def _fields(records: list[Record]) -> set[str]:
    return {
        name
        for record in records
        for name in (*record.columns, *record.figures)
        if name in record.columns or record.number(name) is not None
    }


def _complement_each_other(first: list[Record], other: list[Record], added: list[str]) -> bool:
    """A figure that both give must be the same in both."""
    if _fields(first) == _fields(other):
        return False
    return all(_agree(name, first, other) for name in _fields(first) & _fields(other) if name in added)


def _agree(name: str, first: list[Record], other: list[Record]) -> bool:
    difference = total_of(name, first) - total_of(name, other)
    return abs(difference) <= sum(
        record.figures[name].rounding for record in (*first, *other) if name in record.figures
    )


def _joined(first: list[Record], other: list[Record], added: list[str]) -> list[Record]:
    partners = {tuple(record.labels.values()): record for record in first}
    if len(first) == len(other) == 1:
        partners = {tuple(other[0].labels.values()): first[0]}
    if len(other) == len(first) and set(partners) == {tuple(record.labels.values()) for record in other}:
        for record in other:
            partner = partners[tuple(record.labels.values())]
            partner.figures = record.figures | partner.figures
            record.is_joined = True
        return first
    _fill(first, other, added)
    return [*first, *other]


def _fill(first: list[Record], other: list[Record], added: list[str]) -> None:
    """Where the rows do not pair off, each adds nothing to the amounts of the other table, and takes its factors."""
    own, theirs = _fields(first), _fields(other)
    for takers, givers, names in ((first, other, theirs - own), (other, first, own - (theirs - set(added)))):
        for name in names:
            given = {giver.figures.get(name) for giver in givers}
            figure = NOTHING if name in added else given.pop() if len(given) == 1 else None
            for record in takers:
                if figure:
                    record.figures[name] = figure
                elif any(giver.figures.get(name) for giver in givers):
                    record.faults.append(
                        (None, f"another table gives several values of {name} for this row. Put both in one table.")
                    )
