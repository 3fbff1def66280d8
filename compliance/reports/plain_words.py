"""Puts labels in place of keys, in messages that were written for someone who edits a filing as text."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from compliance.assessment.outcome import Assessment
from compliance.errors import capitalized, in_sentence, listed
from compliance.filing.model import Actuary, Identity
from compliance.formula.row_labels import with_state_named
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START, STATE

ROW_LABEL_WORDS = {PERIOD_START: "First month", PERIOD_END: "Last month", STATE: "State"}

_CHOICE_WORDS = {"true": "yes", "false": "no", "pmpm": "PMPM", "buhlmann": "Bühlmann", "fuhrer": "Fuhrer"}
_ADVICE_IN_A_REPORT = {
    r" \([a-z0-9]+(?:-[a-z0-9]+)+\)(?= gives this figure|[^.]* not applied)": "",
    r"To (settle|confirm) it, set \S+\.answers\.\S+ to [^.]*\.": r"Answer the question to \1 it.",
    r"Settle data\..*? first\.": "Settle the doubt first.",
    r"are in the JSON output": "are not shown here",
    r"To settle it, choose [^.]*? under readings, or with --reading\.": "To settle it, choose a reading.",
    r"\b(nationwide|class) rows under experience": r"the \1 experience",
    r"rows under experience": "rows of experience",
    r"(?<![\w/.-])buhlmann\b": "Bühlmann",
    r", or add the text of that date with --rules": "",
    r"has no rule here, use general": "has no rule here, use the filer's own standard",
    r'delete it from "evidence"': "set it aside",
    r'delete its "doubt"': "say so in the review",
    r"Set sections_seen\.\w+ to present": "Mark it as present",
    r"add --attached-rules": "ask for it to be applied",
    r'write "confirmed: true"': "confirm the review",
    r'To count only one, add "keep: .*?" beside the file\.': "To count only one, keep only its rows.",
    r'To use one, add "columns: .*?" beside the file\.': "To use one, say what it is.",
    r"(is|are) named under leave_out": r"\1 left out",
    r"Named under leave_out|Not chosen under keep": "Left out by the filing",
    r"are named under use_rows": "are counted by the filing's choice",
    r"(name it|list them) under columns\.": "say so in the filing.",
    r"\b(?:when|if) not (\w+)(?=[.,] )": r"unless \1",
    r"\btrue or false\b": "yes or no",
}
_PARTS = re.compile(
    r"""(?P<file>https?://\S+|[^\s"]+\.(?:xls[xm]?|pdf|docx?|csv|tsv|txt|html?)\b)
      | "(?P<quoted>[^"]*)"
      | \b(?P<section>filing|actuary|narrative|schedules|inputs|submitted|readings)\.(?P<entry>[a-z]\w*)
      | (?P<noun>\bthe\ (?:input|experience\ column)\ )(?P<needed>[a-z]\w*)
      | (?P<reading>\b[a-z]\w*)=(?P<choice>\w+)
      | (?P<name>\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b)""",
    re.VERBOSE,
)
_ADVISED_SECTIONS = re.compile(r"under narrative: ([^.]*)")
_SENTENCE_END = re.compile(r"[.?!] $")


def choice_words(choice: str) -> str:
    """Returns one of a rule's choices as a list shows it: "square root" for square_root."""
    return _CHOICE_WORDS.get(choice, choice.replace("_", " "))


class PlainWords:
    """Rewords messages about a filing under one rule."""

    def __init__(self, rule: Rule, standards: Sequence[Standard], advice: Mapping[str, str]) -> None:
        """`advice` holds patterns for advice about files, each with the words that take its place."""
        self._rewordings = [(re.compile(pattern), words) for pattern, words in advice.items()]
        self._labels = dict(ROW_LABEL_WORDS)
        for entries in (rule.tables, rule.schedules, rule.readings, rule.quantities):
            self._labels |= {name: entry.label for name, entry in entries.items()}
        self._labels_by_section = {
            "filing": {name: field.title or name for name, field in Identity.model_fields.items()},
            "actuary": {name: field.title or name for name, field in Actuary.model_fields.items()},
            "narrative": {name: section.label for name, section in rule.narrative.items()},
        }
        self._own_experience = "the experience"
        self.own_scope = "state"
        if rule.file.state:
            self.own_scope = rule.file.state.name
            self._own_experience = f"the {rule.file.state.name} experience"
        self._choices = {choice for entry in rule.quantities.values() for choice in entry.choices}
        # An id of one word, such as buhlmann, is also a word of the trade.
        self._titles = {standard.file.id: standard.file.title for standard in standards if "-" in standard.file.id}
        ids = "|".join(map(re.escape, sorted(self._titles, key=len, reverse=True))) or "(?!)"
        self._id_after_its_title = re.compile(rf" \((?:{ids})\)")
        self._id = re.compile(rf"(?<![\w/-])(?:{ids})(?![\w/-])")

    def __call__(self, message: str) -> str:
        """Returns the message in plain words. The user's own titles and file names stay as they are."""
        message = message.replace("state rows under experience", self._own_experience)
        message = with_state_named(message, self.own_scope)
        message = _ADVISED_SECTIONS.sub(self._reword_sections, message)
        for pattern, words in self._rewordings:
            message = pattern.sub(words, message)
        message = self._id_after_its_title.sub("", message)
        message = self._id.sub(lambda match: f"“{self._titles[match[0]]}”", message)
        return _PARTS.sub(self._reword_part, message)

    def sentence(self, message: str) -> str:
        """Rewords a message that stands by itself, and so starts with a capital."""
        reworded = self(message)
        first_part = _PARTS.match(reworded)
        if first_part and first_part["file"]:
            return reworded
        return capitalized(reworded)

    def label(self, name: str) -> str:
        """Returns the label of a figure, a reading or a table. A name that the rule lacks is put into words."""
        return self._labels.get(name) or capitalized(choice_words(name))

    def _reword_sections(self, match: re.Match[str]) -> str:
        labels = self._labels_by_section["narrative"]
        return listed(f"“{labels.get(name, name)}”" for name in re.split(", | and ", match[1]))

    def _reword_part(self, match: re.Match[str]) -> str:
        if match["file"]:
            return match[0]
        if match["quoted"] is not None:
            return self._reword_quotation(match["quoted"])
        if match["section"]:
            labels = self._labels_by_section.get(match["section"], {})
            return f"“{labels.get(match['entry']) or self.label(match['entry'])}”"
        if match["needed"]:
            return f"{match['noun']}“{self.label(match['needed'])}”"
        if match["reading"]:
            return f"“{self.label(match['reading'])}: {choice_words(match['choice'])}”"
        label = self._labels.get(match["name"]) or self._labels_by_section["narrative"].get(match["name"])
        words = label or choice_words(match["name"])
        if _SENTENCE_END.search(match.string, 0, match.start()):
            return capitalized(words)
        return in_sentence(words)

    def _reword_quotation(self, text: str) -> str:
        if "_" in text and text in self._labels:
            return f'"{self._labels[text]}"'
        if text in self._choices:
            return f'"{choice_words(text)}"'
        return f'"{text}"'


@lru_cache(maxsize=64)
def report_words(rule: Rule) -> PlainWords:
    """Returns the wording for a check report or a letter."""
    return PlainWords(rule, (), _ADVICE_IN_A_REPORT)


def words_for(assessment: Assessment) -> PlainWords:
    """Returns that wording for the rule that was applied or, where none was in force, for the latest."""
    if assessment.calculation is None:
        return report_words(assessment.standard.versions[-1].whole)
    return report_words(assessment.calculation.rule.whole)
