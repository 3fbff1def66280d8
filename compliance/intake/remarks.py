"""What the reading of a filing's data has to tell the user."""

from typing import Literal, NamedTuple


class Remark(NamedTuple):
    id: str
    status: Literal["note", "review"]
    label: str
    message: str
