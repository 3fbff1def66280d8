"""A page of Markdown as HTML, with the anchors that GitHub gives its headings."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import takewhile

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

# The content security policy forbids inline styles, so a column's alignment becomes a class.
_RIGHT_ALIGNED = "text-align:right"
_OPENING_COMMENT = re.compile(r"\A<!--.*?-->", re.DOTALL)


@dataclass(frozen=True)
class Heading:
    level: int
    title: str
    anchor: str
    paragraphs: tuple[str, ...]
    """The plain text up to the next heading. A row of a table is one paragraph."""


@dataclass(frozen=True)
class MarkdownPage:
    html: Markup
    headings: tuple[Heading, ...]
    targets: tuple[str, ...]  # The addresses of its links and pictures, as they were written.


def read_markdown(text: str) -> MarkdownPage:
    """Returns the page that `text` describes, without a comment at its top. Any other HTML in it stays text."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = parser.parse(_OPENING_COMMENT.sub("", text))
    headings = _anchor_headings(tokens)
    for token in tokens:
        _replace_alignment(token)
        if token.type in ("table_open", "fence"):
            token.attrSet("tabindex", "0")  # It may be wider than the window, and a keyboard must scroll it.
    html = parser.renderer.render(tokens, parser.options, {})
    return MarkdownPage(html=Markup(html), headings=headings, targets=_targets(tokens))


def _anchor_headings(tokens: list[Token]) -> tuple[Heading, ...]:
    """Gives each heading its anchor as an id, and returns the headings."""
    headings = []
    times_used: Counter[str] = Counter()
    for position, token in enumerate(tokens):
        if token.type != "heading_open":
            continue
        title = _plain_text(tokens[position + 1])
        name = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
        anchor = name
        if times_used[name]:
            anchor = f"{name}-{times_used[name]}"
        times_used[name] += 1
        token.attrSet("id", anchor)
        paragraphs = _paragraphs_of_section(tokens[position + 2 :])
        headings.append(Heading(level=int(token.tag[1:]), title=title, anchor=anchor, paragraphs=paragraphs))
    return tuple(headings)


def _paragraphs_of_section(tokens: list[Token]) -> tuple[str, ...]:
    paragraphs = []
    pieces = []
    for token in takewhile(lambda token: token.type != "heading_open", tokens):
        if token.type == "inline":
            pieces.append(_plain_text(token))
        if token.type in ("paragraph_close", "tr_close"):
            paragraphs.append(" · ".join(pieces))
            pieces = []
    return tuple(paragraphs)


def _plain_text(inline: Token) -> str:
    pieces = []
    for part in inline.children or ():
        if part.type == "softbreak":
            pieces.append(" ")
        else:
            pieces.append(part.content)
    return "".join(pieces)


def _replace_alignment(token: Token) -> None:
    if token.attrs.pop("style", None) == _RIGHT_ALIGNED:
        token.attrSet("class", "figure")


def _targets(tokens: list[Token]) -> tuple[str, ...]:
    targets = []
    for token in tokens:
        for part in token.children or ():
            address = part.attrGet("href") or part.attrGet("src")
            if address:
                targets.append(str(address))
    return tuple(targets)
