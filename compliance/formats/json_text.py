"""The public models as JSON text."""

from collections.abc import Iterable

from compliance.results.models.base import RESULT_FORMAT, Public

_ITEM_INDENT = "    "


def model_text(model: Public) -> str:
    """Returns one model as a whole JSON document."""
    return model.model_dump_json(indent=2) + "\n"


def listing(key: str, items: Iterable[Public]) -> str:
    """Returns a JSON document that holds the format's number, and the models as a list under `key`."""
    return listing_of_items(key, map(list_item, items))


def list_item(model: Public) -> str:
    """Returns one model as an item for `listing_of_items`, so that each process of a batch can write its own items."""
    return _ITEM_INDENT + model.model_dump_json(indent=2).replace("\n", f"\n{_ITEM_INDENT}")


def listing_of_items(key: str, items: Iterable[str]) -> str:
    """Returns the same document as `listing`, from items that `list_item` has already written."""
    joined_items = ",\n".join(items)
    return f'{{\n  "format": {RESULT_FORMAT},\n  "{key}": [\n{joined_items}\n  ]\n}}\n'
