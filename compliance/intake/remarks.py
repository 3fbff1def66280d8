"""What the reading of a filing's data has to tell the user."""

from collections.abc import Iterable
from typing import Literal, NamedTuple


class Remark(NamedTuple):
    id: str
    status: Literal["note", "review"]
    label: str
    message: str


def merged(remarks: Iterable[Remark]) -> tuple[Remark, ...]:
    """One of each kind, however many tables give rise to it."""
    by_id: dict[str, Remark] = {}
    for remark in remarks:
        earlier = by_id.get(remark.id)
        by_id[remark.id] = earlier._replace(message=f"{earlier.message} {remark.message}") if earlier else remark
    return tuple(by_id.values())
