"""The labels that call a row a total or an average."""

from collections.abc import Collection
from functools import lru_cache

from compliance.figures.period_labels import parse_label
from compliance.patterns import lazy_pattern

_TOTAL = lazy_pattern(r"(?P<before>.*?)[\s,-]*\b(?:grand |sub-? ?)?totals?\b[\s,:*-]*(?P<after>.*)")
_WHAT_A_TOTAL_COVERS = lazy_pattern(
    r"\(?(?:\d{4} ?(?:-|–|to) ?\d{2,4}|(?:of |for )?all(?: \w+)*|(?:\w+[- ])?years?)?\)?"
)
_TOTAL_IN_OTHER_WORDS = lazy_pattern(r"all(?: \w+)?(?: combined)?|sum|combined|overall")
_NOT_TOTALS = ("all other", "all others", "all states")
_AVERAGE = lazy_pattern(r"(?:[\w-]+ ){0,3}(?:average|avg\.?|mean)")
RANGE_OF_YEARS = lazy_pattern(r"\d{4} ?(?:-|–|to) ?\d{4}")
MAY_SUMMARISE = f"total|^(?:{_TOTAL_IN_OTHER_WORDS.pattern}|{_AVERAGE.pattern}|{RANGE_OF_YEARS.pattern})$"
"""A pattern that matches every label which may call its row a total or an average, and some more."""
_LONGEST_LABEL = 200
_MOST_LABELS_COMPARED = 100


def says_total(label: str, neighbours: Collection[str] = ()) -> bool:
    """Whether a label calls its row a total. Total 2024 and Company Total do, but Total Care Inc. is a name.

    `neighbours` are the table's other labels, in lower case. "Total North" is a total where one starts with "north".
    """
    label = label.lower()
    if "total" not in label or len(label) > _LONGEST_LABEL:
        return bool(_TOTAL_IN_OTHER_WORDS.fullmatch(label)) and label not in _NOT_TOTALS
    match = _TOTAL.fullmatch(label)
    if match is None:
        return False
    if not match["after"]:
        return True
    subject = f"{match['before']} {match['after']}".strip()
    if subject in neighbours or _WHAT_A_TOTAL_COVERS.fullmatch(subject) or parse_label(subject):
        return True
    if len(neighbours) >= _MOST_LABELS_COMPARED:
        return False
    return any(neighbour.startswith(subject) and "total" not in neighbour for neighbour in neighbours)


@lru_cache(maxsize=1024)
def says_average(label: str) -> bool:
    """Whether a label calls its row an average."""
    return bool(_AVERAGE.fullmatch(label.lower()))
