"""Formulas as Word's own equations, which its equation editor can change."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from compliance.formats.word.formula_parts import OPERATORS, Part, in_lines, read_parts
from compliance.formats.word.ooxml import Xml, element, paragraph, text_element
from compliance.formats.word.page import Node, children, classes

_INDENT = 24
_WIDTH_OF_A_LETTER = 5.0
"""In points, at the 12-point size in which LibreOffice draws every equation."""
_TAGS_OF_SLOTS = {
    "fraction": ("m:f", "m:num", "m:den"),
    "power": ("m:sSup", "m:e", "m:sup"),
    "subscript": ("m:sSub", "m:e", "m:sub"),
}


def formula_paragraphs(formula: Element, room: float) -> list[Xml]:
    """Returns a paragraph for each line of a formula that has `room` points. Each side starts a line."""
    paragraphs = []
    for side in _sides(formula):
        style = "Formula"
        for line in in_lines(read_parts(side), (room - _INDENT) / _WIDTH_OF_A_LETTER):
            paragraphs.append(paragraph(style, [_equation(line)]))
            style = "FormulaContinued"
    return paragraphs


def _sides(formula: Element) -> list[list[Node]]:
    sides: list[list[Node]] = [[]]
    for child in children(formula):
        if _starts_a_line(child):
            sides.append([])
        sides[-1].append(child)
    return sides


def _starts_a_line(node: Node) -> bool:
    if isinstance(node, str):
        return False
    return node.tag == "br" or "side" in classes(node)


def _equation(parts: Sequence[Part]) -> Xml:
    on_the_left = element("m:oMathParaPr", element("m:jc", val="left"))
    return element("m:oMathPara", on_the_left, element("m:oMath", *_math(parts)))


def _math(parts: Sequence[Part]) -> list[Xml]:
    """Returns the parts as Word's math. Brackets around a fraction become one object, which grows with it."""
    math = []
    words = ""
    index = 0
    while index < len(parts):
        part = parts[index]
        end = _closing_bracket(parts, index)
        is_between_operands = part.text in OPERATORS and 0 < index < len(parts) - 1
        if part.kind == "text" and end == index and not is_between_operands:
            words += part.text
        else:
            math += _words(words)
            words = ""
            math.append(_object(parts[index : end + 1]))
        index = end + 1
    return math + _words(words)


def _closing_bracket(parts: Sequence[Part], start: int) -> int:
    """Returns the index of the bracket that closes one at `start` around something tall, or else `start`."""
    depth = 0
    holds_something_tall = False
    for index in range(start, len(parts)):
        depth += parts[index].change_of_depth
        if depth <= 0:
            return index if holds_something_tall else start
        holds_something_tall |= parts[index].kind in ("fraction", "root", "sum", "power")
    return start


def _object(parts: Sequence[Part]) -> Xml:
    if len(parts) > 1:
        return element("m:d", element("m:e", *_math(parts[1:-1])))
    part = parts[0]
    if part.kind == "text":
        font = element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
        return element("m:r", font, text_element("m:t", part.text.strip()))
    if part.kind == "name":
        return _literal(part.text, element("w:rPr", element("w:rStyle", val="Emphasis")))

    first, second = _math(part.first), _math(part.second)
    if part.kind == "root":
        no_degree = element("m:radPr", element("m:degHide", val=1))
        return element("m:rad", no_degree, element("m:deg"), element("m:e", *first))
    if part.kind == "sum":
        sign = [element("m:chr", val="∑"), element("m:limLoc", val="subSup"), element("m:supHide", val=1)]
        slots = [element("m:sub", *first), element("m:sup"), element("m:e", *second)]
        return element("m:nary", element("m:naryPr", *sign), *slots)
    tag, first_tag, second_tag = _TAGS_OF_SLOTS[part.kind]
    return element(tag, element(first_tag, *first), element(second_tag, *second))


def _words(text: str) -> list[Xml]:
    if not text:
        return []
    return [_literal(text)]


def _literal(text: str, *properties: Xml) -> Xml:
    """Returns text that is shown as it is. As math, its spaces would be lost and "in" or "%" would be signs."""
    return element("m:r", element("m:rPr", element("m:nor")), *properties, text_element("m:t", text))
