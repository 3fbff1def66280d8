"""Reads from a page's own CSS the properties of print that PlutoPrint ignores, so that they are stated only once."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

_PROPERTIES = {"bookmark-label", "bookmark-level", "break-after", "counter-increment", "counter-reset", "string-set"}
_DEFAULT_CSS = """
h1, h2, h3, h4, h5, h6 { bookmark-label: content(text); break-after: avoid }
h1 { bookmark-level: 1 } h2 { bookmark-level: 2 } h3 { bookmark-level: 3 }
h4 { bookmark-level: 4 } h5 { bookmark-level: 5 } h6 { bookmark-level: 6 }
"""

_Tokens = list[Any]


class Heading(NamedTuple):
    """An element that gets a bookmark."""

    element: Element
    level: int
    label: str


class PrintStyles:
    """What a page's stylesheets ask for.

    Attributes:
        headings: The elements that get bookmarks, in order.
        kept_with_next: The elements that may not end a page, in order.
        strings: The first text of each named string, which running heads show.
    """

    def __init__(self, root: Element) -> None:
        self.headings: list[Heading] = []
        self.kept_with_next: list[Element] = []
        self.strings: dict[str, str] = {}
        self._counters: Counter[str] = Counter()
        for element, style in _styled_elements(root):
            self._count(style)
            self._note_heading(element, style)
            self._note_strings(element, style)
            if _words(style.get("break-after", [])) in (["avoid"], ["avoid-page"]):
                self.kept_with_next.append(element)

    def _count(self, style: dict[str, _Tokens]) -> None:
        for name in _words(style.get("counter-reset", [])):
            self._counters[name] = 0
        self._counters.update(_words(style.get("counter-increment", [])))

    def _note_heading(self, element: Element, style: dict[str, _Tokens]) -> None:
        levels = [token.value for token in style.get("bookmark-level", []) if token.type == "number"]
        if not levels:
            return
        label = self._text_of(style.get("bookmark-label", []), element)
        if label:
            self.headings.append(Heading(element, int(levels[0]), label))

    def _note_strings(self, element: Element, style: dict[str, _Tokens]) -> None:
        for assignment in _split_at_commas(style.get("string-set", [])):
            for name in _words(assignment)[:1]:
                self.strings.setdefault(name, self._text_of(assignment, element))

    def _text_of(self, tokens: _Tokens, element: Element) -> str:
        """Returns the text of a CSS content list."""
        text = "".join(self._text_of_token(token, element) for token in tokens)
        return " ".join(text.split())

    def _text_of_token(self, token: Any, element: Element) -> str:
        if token.type == "string":
            return str(token.value)
        if token.type != "function":
            return ""
        name = next(iter(_words(token.arguments)), "")
        if token.lower_name == "attr":
            return element.get(name, "")
        if token.lower_name == "counter":
            return str(self._counters[name])
        if token.lower_name == "content":
            return "".join(element.itertext())
        return ""


def _styled_elements(root: Element) -> Iterator[tuple[Element, dict[str, _Tokens]]]:
    """Yields each element with the values that win the cascade for it."""
    matcher = cssselect2.Matcher()
    for css in [_DEFAULT_CSS, *(style.text or "" for style in root.iter("style"))]:
        _add_rules(matcher, tinycss2.parse_stylesheet(css))
    for wrapper in cssselect2.ElementWrapper.from_html_root(root).iter_subtree():
        style: dict[str, _Tokens] = {}
        for _specificity, _order, pseudo_element, values in matcher.match(wrapper):
            if pseudo_element is None:
                style.update(values)
        yield wrapper.etree_element, style


def _add_rules(matcher: Any, rules: _Tokens) -> None:
    for rule in rules:
        if rule.type == "qualified-rule":
            _add_rule(matcher, rule)
        elif rule.type == "at-rule" and rule.lower_at_keyword == "media" and "print" in _words(rule.prelude):
            _add_rules(matcher, tinycss2.parse_rule_list(rule.content or []))


def _add_rule(matcher: Any, rule: Any) -> None:
    values = {}
    for declaration in tinycss2.parse_blocks_contents(rule.content):
        if declaration.type == "declaration" and declaration.lower_name in _PROPERTIES:
            values[declaration.lower_name] = declaration.value
    if not values:
        return
    try:
        selectors = cssselect2.compile_selector_list(rule.prelude)
    except cssselect2.SelectorError:  # CSS ignores a rule that it cannot read
        return
    for selector in selectors:
        matcher.add_selector(selector, values)


def _words(tokens: _Tokens) -> list[str]:
    return [token.value for token in tokens if token.type == "ident"]


def _split_at_commas(tokens: _Tokens) -> list[_Tokens]:
    parts: list[_Tokens] = [[]]
    for token in tokens:
        if token == ",":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts
