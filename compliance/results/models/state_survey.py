"""The public model of what is known of a jurisdiction's law, and the words for it."""

from typing import Literal, NamedTuple, TypeAlias

from compliance.results.models.base import Public

Knowledge: TypeAlias = Literal["held", "unread", "no_z", "not_researched"]


class SurveyEntry(Public):
    """One thing that is known of one line of business in one jurisdiction, or else that nothing is."""

    state: str | None
    """The postal code. It is None for a jurisdiction that is no state, such as the federal one."""
    jurisdiction: str
    line: str
    status: Knowledge
    subject: str = ""
    """The rule's title, or the business that a provision covers. It may be only a part of the line."""
    citation: str = ""
    standard: str | None = None
    """The id of the rule, where it is held."""
    remark: str = ""
    unverified: list[str] = []
    """What was not read or verified, of a rule that is held."""


class KnowledgeWords(NamedTuple):
    """How a status is put to a person."""

    label: str
    meaning: str


KNOWLEDGE_WORDS: dict[Knowledge, KnowledgeWords] = {
    "held": KnowledgeWords("Rule held", "A filing can be checked under it. It may cover only a part of the line."),
    "unread": KnowledgeWords("Known, but unread", "A standard or procedure exists, and its Z was not read."),
    "no_z": KnowledgeWords("No Z in the part read", "Another part of the law may still prescribe one."),
    "not_researched": KnowledgeWords("Not researched", "We have not looked, so a standard may well exist."),
}
