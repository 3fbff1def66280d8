"""Rewrites a page for PlutoPrint, which has no named strings, no page references and no keeping with the next line.

PlutoPrint tells nothing of its layout. But a PDF records the page of each element that a link points to, so hidden
links are added to the elements whose pages are needed.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, SubElement, tostring

import tinyhtml5

from compliance import resources
from compliance.formats.pdf.styles import PrintStyles

_NAMED_STRING = re.compile(r"(?<![\w-])string\(\s*([\w-]+)[^)]*\)")
_PAGE_OF_TARGET = re.compile(r"target-counter\(\s*attr\(\s*href[^)]*\)\s*,\s*page\s*\)")
_NOT_THE_TEXT_OF_A_HEADING = {"style", "script", "thead", "caption"}
_PICTURES = {"svg", "img"}


class Bookmark(NamedTuple):
    """A line of the PDF's outline, and the id of the element that it leads to."""

    level: int
    label: str
    anchor: str


class _Keep(NamedTuple):
    """An element, its id, and the id of the line that must be on the page where it starts."""

    element: Element
    own_anchor: str
    next_anchor: str


class PageToPrint:
    """A page that is corrected between one layout and the next."""

    def __init__(self, html: str) -> None:
        self._root: Element = tinyhtml5.parse(html, namespace_html_elements=False)
        _drop_namespaces(self._root)
        styles = PrintStyles(self._root)
        self._rewrite_css(styles.strings)
        self._links = [link for link in self._root.iter("a") if link.get("href", "").startswith("#")]
        self._anchors: list[str] = []
        self.language = self._root.get("lang", "")
        self.bookmarks = [Bookmark(level, label, self._anchor(element)) for element, level, label in styles.headings]
        self._keeps = self._mark_keeps(styles.kept_with_next)
        for anchor in self._anchors:
            SubElement(self._root[0], "a", {"href": f"#{anchor}", "style": "display: none"})

    def html(self) -> str:
        """Returns the page as it now stands."""
        return "<!DOCTYPE html>" + tostring(self._root, encoding="unicode", method="html")

    def number_links(self, pages: Mapping[str, int]) -> bool:
        """Gives each internal link the page of its target, and tells whether any has changed."""
        has_changed = False
        for link in self._links:
            number = str(pages.get(unquote(link.attrib["href"][1:]), ""))
            if link.get("data-page", "") != number:
                link.set("data-page", number)
                has_changed = True
        return has_changed

    def move_a_stranded_heading(self, pages: Mapping[str, int]) -> bool:
        """Starts a page at the first heading that is parted from its text, and tells whether there was one.

        Only one is moved, since that moves all that follows. None is moved twice, so the corrections come to an end.
        """
        for index, keep in enumerate(self._keeps):
            if keep.own_anchor not in pages or keep.next_anchor not in pages:
                continue
            if pages[keep.own_anchor] < pages[keep.next_anchor]:
                keep.element.set("style", f"{keep.element.get('style', '')}; break-before: page")
                self._keeps = [later for later in self._keeps[index:] if later.next_anchor != keep.next_anchor]
                return True
        return False

    def _rewrite_css(self, strings: Mapping[str, str]) -> None:
        for style in self._root.iter("style"):
            css = _PAGE_OF_TARGET.sub("attr(data-page)", style.text or "")
            style.text = _NAMED_STRING.sub(lambda match: _css_string(strings.get(match[1], "")), css)
        corrections = SubElement(self._root[0], "style")
        corrections.text = (resources.TEMPLATES / "plutoprint.css").read_text(encoding="utf-8")

    def _anchor(self, element: Element) -> str:
        """Returns an id for the element, under which the PDF will record its place."""
        anchor = element.attrib.setdefault("id", f"pdf-{len(self._anchors)}")
        self._anchors.append(anchor)
        return anchor

    def _mark_keeps(self, kept_elements: list[Element]) -> list[_Keep]:
        """Pairs each kept element with the first line after it that is not itself kept."""
        skipped = [element for element in self._root.iter() if element.tag in _NOT_THE_TEXT_OF_A_HEADING]
        passed_over = {inner for element in kept_elements + skipped for inner in element.iter()}
        kept = set(kept_elements)
        keeps = []
        waiting: list[tuple[Element, str]] = []
        for element in list(self._root.iter()):
            if element in kept:
                waiting.append((element, self._anchor(element)))
            elif waiting and element not in passed_over and _starts_with_content(element):
                next_anchor = self._mark_first_line(element)
                keeps += [_Keep(heading, own_anchor, next_anchor) for heading, own_anchor in waiting]
                waiting = []
        return keeps

    def _mark_first_line(self, element: Element) -> str:
        """Returns an id that stands on the element's first line. A block may start a page before that line does."""
        if element.tag in _PICTURES:
            return self._anchor(element)
        mark = Element("pdf-mark")
        text = element.text or ""
        mark.tail = text.lstrip()
        element.text = text.removesuffix(mark.tail)
        element.insert(0, mark)
        return self._anchor(mark)


def _starts_with_content(element: Element) -> bool:
    if not isinstance(element.tag, str):  # a comment
        return False
    return element.tag in _PICTURES or bool((element.text or "").strip())


def _drop_namespaces(root: Element) -> None:
    """Gives SVG's elements and attributes the plain names that they have in HTML."""
    for element in root.iter():
        if isinstance(element.tag, str):
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def _css_string(text: str) -> str:
    """Returns text as a CSS string. Every character is escaped, so none can end the string or the stylesheet."""
    return '"' + "".join(f"\\{ord(character):06x}" for character in text) + '"'
