"""Joins tables that give different figures of the same experience, such as one of premium and one of claims."""

from compliance.intake.rows.record import ZERO, Record, grouped, groups_to_be_added, total_of


def join_tables(records: list[Record], added_fields: list[str]) -> None:
    """Gives each period's records the figures that another table has for them."""
    for group in groups_to_be_added(records):
        joined, *other_tables = grouped(group, lambda record: (record.table, record.tag)).values()
        for other_table in other_tables:
            if _are_complementary(joined, other_table, added_fields):
                joined = _join(joined, other_table, added_fields)


def _fields_of(records: list[Record]) -> set[str]:
    """Returns the fields for which the records have a column, or a number from elsewhere."""
    fields: set[str] = set()
    for record in records:
        fields.update(record.columns)
        fields.update(name for name in record.figures if record.number(name) is not None)
    return fields


def _are_complementary(first: list[Record], second: list[Record], added_fields: list[str]) -> bool:
    """Tells whether two tables give different fields, and agree in each amount that both give."""
    first_fields = _fields_of(first)
    second_fields = _fields_of(second)
    if first_fields == second_fields:
        return False
    shared_amounts = first_fields.intersection(second_fields, added_fields)
    return all(_have_the_same_total(name, first, second) for name in shared_amounts)


def _have_the_same_total(name: str, first: list[Record], second: list[Record]) -> bool:
    difference = total_of(name, first) - total_of(name, second)
    rounding = sum(record.figures[name].rounding for record in first + second if name in record.figures)
    return abs(difference) <= rounding


def _join(first: list[Record], second: list[Record], added_fields: list[str]) -> list[Record]:
    """Joins two tables' records of one period, and returns those that then hold the figures."""
    pairs = _paired_off(first, second)
    if not pairs:
        _complete_each_other(first, second, added_fields)
        return first + second
    for partner, record in pairs:
        partner.figures = record.figures | partner.figures
        record.is_joined = True
    return first


def _paired_off(first: list[Record], second: list[Record]) -> list[tuple[Record, Record]]:
    """Pairs each record of the second table with the first's that has its labels. Empty where they do not pair off."""
    if len(first) != len(second):
        return []
    if len(first) == 1:
        return [(first[0], second[0])]
    partners = {_labels_of(record): record for record in first}
    if set(partners) != set(map(_labels_of, second)):
        return []
    return [(partners[_labels_of(record)], record) for record in second]


def _labels_of(record: Record) -> tuple[str, ...]:
    return tuple(record.labels.values())


def _complete_each_other(first: list[Record], second: list[Record], added_fields: list[str]) -> None:
    """Makes each record add nothing to the amounts of the other table, and take that table's factors.

    An amount that both tables give counts in the first.
    """
    first_fields = _fields_of(first)
    second_fields = _fields_of(second)
    factors_of_second = second_fields.difference(added_fields)
    _fill_in(second_fields - first_fields, added_fields, takers=first, givers=second)
    _fill_in(first_fields - factors_of_second, added_fields, takers=second, givers=first)


def _fill_in(names: set[str], added_fields: list[str], *, takers: list[Record], givers: list[Record]) -> None:
    for name in sorted(names):
        if name in added_fields:
            for record in takers:
                record.figures[name] = ZERO
        else:
            _take_factor(name, takers=takers, givers=givers)


def _take_factor(name: str, *, takers: list[Record], givers: list[Record]) -> None:
    factors = {giver.figures.get(name) for giver in givers}
    if len(factors) > 1:
        message = f"another table gives several values of {name} for this row. Put both in one table."
        for record in takers:
            record.faults.append((None, message))
        return
    factor = factors.pop()
    if factor:
        for record in takers:
            record.figures[name] = factor
