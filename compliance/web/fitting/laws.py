"""The laws that a back-test can try, by the names that it takes."""

from collections.abc import Iterable

from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import CREDIBILITY

_LIFE_YEARS = "life_years"


def laws_to_test(standards: Iterable[Standard]) -> dict[str, str]:
    """Returns the title of each law that gives a Z. One that varies by coverage stands once for each."""
    titles = {}
    for standard in standards:
        file = standard.file
        rule = standard.versions[-1]
        if file.is_method or CREDIBILITY not in rule.steps:
            continue
        if file.comparison and file.comparison.variants:
            varying = rule.inputs[file.comparison.variants]
            for choice in varying.choices:
                # Short, since a chart would cut the coverage off the whole title.
                title = f"{file.jurisdiction} {file.line.lower()} ({varying.worded(choice)})"
                titles[f"{file.id}:{file.comparison.variants}={choice}"] = title
            continue
        titles[file.id] = file.title
        # Many portfolios have life years and no count of claims.
        for name, reading in rule.readings.items():
            if _LIFE_YEARS in reading.choices:
                titles[f"{file.id}:{name}={_LIFE_YEARS}"] = f"{file.title} (life years alone)"
    return titles
