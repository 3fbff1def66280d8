"""Puts the page's words in place of the keys, and of the advice about files, in the engine's messages.

The engine speaks to someone who edits a filing as text. All that Prepare shows of it passes through here.
"""

from functools import lru_cache

from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_USE_AS = "its “Use as” list"
_TICK_THE_RULE = "tick “Apply the filer's own standard”"
_ADVICE = {
    r"Rename it, or name it under leave_out\.": f"Choose what it is in {_USE_AS}.",
    r'Rename it, or say which under columns, as in ".*"\.': f"Choose which in {_USE_AS}.",
    r'Remove one, or choose under columns, as in ".*?"\.': "Set one of them to “Not used”.",
    r'(Choose|Name it) under columns, as in ".*?"\.': f"Choose the column by {_USE_AS}.",
    r"Rename them, or say what they are under columns\.": f"Say what each is in {_USE_AS}.",
    r'To count only one, add "keep: .*?" beside the file\.': "To count only one, untick the other rows.",
    r'To use one, add "columns: .*?" beside the file\.': f"To use one, say what it is in {_USE_AS}.",
    r"name it under columns\.": f"say what it is in {_USE_AS}.",
    r"list them under columns\.": "give them the same use.",
    r"is named under leave_out": "is set to “Not used”",
    r"Named under leave_out|Not chosen under keep|Left out by the actuary": "Left out by you",
    r"are named under use_rows": "are ticked",
    r"keep chooses by": "You chose rows by",
    r'in a filing add "decimal: point" or "decimal: comma"': "choose the decimal mark above the sheet",
    r'Name one: with "sheet:" in a filing, or with --sheet\.': "Choose one in the list of sheets.",
    r'name it with "sheet:"': "choose it in the list of sheets",
    r"To (settle|confirm) it, set \S+\.answers\.\S+ to [^.]*\.": "Answer the question above the sheet.",
    r"Settle data\..*? first\.": "Answer the questions above the sheet first.",
    r"are in the JSON output": "stand above the sheet",
    r'The answer "[^"]*" has no effect': "One of your answers has no effect",
    r"could be meant for any\. Leave it out here": "could be meant for any. Clear this box",
    r" under readings, or with --reading": " under “Readings”",
    r"\b(nationwide|class) rows under experience": r"the \1 experience",
    r"rows under experience": "rows of experience",
    r"(?<![\w/.-])buhlmann\b": "Bühlmann",
    r", or add the text of that date with --rules": "",
    r"has no rule here, use general": "has no rule here, use your own credibility standard",
    r', and then write "confirmed: true"': ", and tick “Confirmed”",
    r'delete it from "evidence"': "tick “Misread, or not about this figure”",
    r"(?<=about this figure, )enter it": "click “Use” beside it",
    r'delete its "doubt"': "tick “It is about this figure”",
    r"Set sections_seen\.\S+ to present": "Mark it present",
    r", as in state=[A-Z]{2}\.": " as “The block's own state”.",
    r"add --attached-rules": _TICK_THE_RULE,
    r"Name it in the state's entry, or else write .*? there\.": "Choose it for this state, or your own standard.",
    r"and leave it blank in this state's entry": "and move the shared figure to the states that take it",
    r'Choose one, with --state .*? in Python state=".*?"\.': "Open one state from Review's first page.",
    r"which general does not take": "which your own standard does not take",
    r'Add "title:"\.': "Give it one.",
    r'It belongs under "\w+"\.': "Clear it here, and type it in its own field.",
    r"\b(?:when|if) not (\w+)(?=[.,] )": r"unless \1",
    r"\btrue or false\b": "yes or no",
    r"filing\.yaml(, line \d+)?, (experience|schedules\.\w+)\b": "the pasted table",
    r"(?<=the PDF carries), [^,]*?\.(ya?ml|json)(?=\.)": "",
    r"filing-as-used\.yaml": "a copy of the filing",
    r"filing\.yaml": "your filing",
}


@lru_cache(maxsize=64)
def plain_words(rule: Rule, standards: tuple[Standard, ...]) -> PlainWords:
    """Returns the wording for a rule. `standards` are those that a message may name."""
    return PlainWords(rule, standards, _ADVICE)


def with_page_advice(message: str) -> str:
    """Rewords only the advice about options, in a message on a file whose keys must stay."""
    return message.replace("add --attached-rules", _TICK_THE_RULE)
