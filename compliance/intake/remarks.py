"""What there is to tell the user about a filing's data."""

from collections.abc import Iterable
from typing import Literal, NamedTuple


class Remark(NamedTuple):
    """Something about the data that becomes a finding."""

    name: str
    status: Literal["note", "review"]
    label: str
    message: str
    disagreement: str = ""
    """Where a table disagrees with itself, both figures in words for its author."""


def merged(remarks: Iterable[Remark]) -> tuple[Remark, ...]:
    """Returns one remark for each name, however many tables give rise to it, with all their messages."""
    remarks_by_name: dict[str, Remark] = {}
    for remark in remarks:
        earlier = remarks_by_name.get(remark.name)
        if earlier:
            remarks_by_name[remark.name] = earlier._replace(
                message=f"{earlier.message} {remark.message}",
                disagreement=f"{earlier.disagreement} {remark.disagreement}".strip(),
            )
        else:
            remarks_by_name[remark.name] = remark
    return tuple(remarks_by_name.values())
