"""Tells a figure from the terms of a calculation, and finds the calculation's result."""

from collections.abc import Sequence

from compliance.extraction.tokens import Token

_OPENING = ("(", "[")
_CLOSING = (")", "]")
_BEFORE_A_RESULT = ("or", "which", "give", "yield")
_JOINS_A_RANGE = ("to", "and", "or", "through")


def word_at(tokens: Sequence[Token], position: int) -> str:
    """Returns the word at a position, or nothing beyond either end."""
    if 0 <= position < len(tokens):
        return tokens[position].word
    return ""


def is_operator(tokens: Sequence[Token], position: int) -> bool:
    """Tells whether the token at a position joins the terms of a calculation."""
    if not 0 <= position < len(tokens):
        return False
    return tokens[position].kind == "operator" or tokens[position].word in ("sqrt", "<", ">", "≤", "≥")


def stands_alone(tokens: Sequence[Token], position: int) -> bool:
    """Tells whether a number or date is neither a term of a calculation nor one end of a range."""
    token = tokens[position]
    if token.kind == "date":
        return True
    if token.kind != "number" or is_operator(tokens, position + 1):
        return False
    following = tokens[position + 1 : position + 3]
    if following and following[0].kind == "number" and following[0].word.startswith(("+", "-", "−", "–")):
        return False
    is_range = len(following) == 2 and following[0].word in _JOINS_A_RANGE and following[1].kind == "number"
    # "0.61 or 61%" gives one figure twice.
    return not is_range or (following[0].word == "or" and token.word.endswith("%") != following[1].word.endswith("%"))


def result_after(tokens: Sequence[Token], first: int) -> int | None:
    """Returns where the result of a calculation from `first` on stands, as in "a / b = 5%" or "a / b, or 5%"."""
    depth = 0
    has_operator = False
    for position in range(first, len(tokens) - 1):
        word = tokens[position].word
        has_operator = has_operator or is_operator(tokens, position)
        depth += (word in _OPENING) - (word in _CLOSING)
        if depth > 0:
            continue
        if word == "," and word_at(tokens, position + 1) in _BEFORE_A_RESULT:
            continue
        if word in (",", ";", "where", "with"):
            return None
        gives_a_result = word == "=" or (has_operator and word in ("or", "is", "equal", "give", "yield"))
        if gives_a_result and stands_alone(tokens, position + 1):
            return position + 1
    return None


def after_brackets(tokens: Sequence[Token], opening: int) -> int:
    """Returns the position after the bracket that closes the one at `opening`."""
    depth = 0
    for position in range(opening, len(tokens)):
        depth += (tokens[position].word in _OPENING) - (tokens[position].word in _CLOSING)
        if depth == 0:
            return position + 1
    return len(tokens)


def is_calculation(tokens: Sequence[Token]) -> bool:
    """Tells whether tokens are a formula, such as "(3) x (4)" or "line 2 / line 1"."""
    has_operator = any(is_operator(tokens, position) for position in range(len(tokens)))
    has_term = any(
        token.kind in ("number", "pointer") or (len(token.word) == 1 and token.word.isalpha()) for token in tokens
    )
    return has_operator and has_term
