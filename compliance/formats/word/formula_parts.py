"""A printed formula's structure, read from the markup of the printer's HTML notation, and broken into lines."""

import re
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from compliance.formats.word.page import HTML_SPACES, Node, child_elements, children, classes

OPERATORS = {" + ", " − ", " × ", " ÷ ", " = ", " < ", " > ", " ≤ ", " ≥ ", " ≠ "}
# A line may break at any of these.
_JOINTS = re.compile(
    "(" + "|".join(re.escape(joint) for joint in [*sorted(OPERATORS), ", ", "; ", " ", "(", ")"]) + ")"
)
_WIDTH_OF_A_SIGN = 3
_SCALE_OF_A_SCRIPT = 0.75
_SHORTEST_SHARE_OF_A_LINE = 0.15


class Part(NamedTuple):
    """A piece of a formula: text, or a structure with two slots, such as a numerator and a denominator."""

    kind: Literal["text", "name", "fraction", "root", "power", "subscript", "sum"]
    text: str = ""
    first: tuple["Part", ...] = ()
    second: tuple["Part", ...] = ()

    @property
    def change_of_depth(self) -> int:
        """1 for a bracket that opens, -1 for one that closes, and otherwise 0."""
        return {"(": 1, ")": -1}.get(self.text, 0)


def read_parts(nodes: list[Node]) -> list[Part]:
    """Returns the parts that the markup holds. Markup that the notation does not use gives its text."""
    parts: list[Part] = []
    for node in nodes:
        if isinstance(node, str):
            pieces = _JOINTS.split(HTML_SPACES.sub(" ", node))
            parts += [Part("text", piece) for piece in pieces if piece]
        else:
            _add_element(node, parts)
    return parts


def _inside(element: Element) -> tuple[Part, ...]:
    return tuple(read_parts(list(children(element))))


def _add_element(element: Element, parts: list[Part]) -> None:
    names = classes(element)
    slots = child_elements(element)
    if "fraction" in names and len(slots) == 2:
        parts.append(Part("fraction", first=_inside(slots[0]), second=_inside(slots[1])))
    elif "root" in names and len(slots) == 1:
        parts.append(Part("root", first=_inside(slots[0])))
    elif "power" in names and len(slots) == 2:
        parts.append(Part("power", first=_inside(slots[0]), second=_inside(slots[1])))
    elif "summation" in names and len(slots) == 3:
        parts.append(Part("sum", first=_inside(slots[1]), second=_inside(slots[2])))
    elif element.tag == "sup" and parts:
        parts.append(Part("power", first=(parts.pop(),), second=_inside(element)))
    elif element.tag == "sub" and parts:
        parts.append(Part("subscript", first=(parts.pop(),), second=_inside(element)))
    elif element.tag == "var" and not slots:
        parts.append(Part("name", HTML_SPACES.sub(" ", "".join(element.itertext()))))
    elif element.tag == "br":
        parts.append(Part("text", " "))
    else:
        parts += _inside(element)


def in_lines(parts: list[Part], room: float) -> list[list[Part]]:
    """Breaks a formula into lines of at most `room` letters. LibreOffice cuts off an equation that is too wide."""
    rest = _trimmed(_narrowed(tuple(parts), room))
    lines = []
    while rest:
        end = _end_of_line(rest, room)
        lines.append(_trimmed(rest[:end]))
        rest = _trimmed(rest[end:])
    return lines


def _trimmed(parts: list[Part]) -> list[Part]:
    seen = [index for index, part in enumerate(parts) if part.text != " "]
    if not seen:
        return []
    return parts[seen[0] : seen[-1] + 1]


def _width(*parts: Part) -> float:
    """Returns about how many letters would fill the same room."""
    total = 0.0
    for part in parts:
        first, second = part.first, part.second
        if part.kind == "fraction":
            total += max(_width(*first), _width(*second)) + 1
        elif part.kind in ("power", "subscript"):
            total += _width(*first) + _SCALE_OF_A_SCRIPT * _width(*second)
        elif part.kind in ("root", "sum"):
            total += _WIDTH_OF_A_SIGN + _width(*first) + _width(*second)
        else:
            total += len(part.text)
    return total


def _narrowed(parts: tuple[Part, ...], room: float) -> list[Part]:
    """Writes along the line, in brackets, each fraction or root that is too wide to stand on one line."""
    narrowed = []
    for part in parts:
        if _width(part) <= room - _WIDTH_OF_A_SIGN:
            narrowed.append(part)
        elif part.kind == "fraction":
            quotient = (*_bracketed(part.first), Part("text", " ÷ "), *_bracketed(part.second))
            narrowed += _narrowed(_bracketed(quotient), room)
        elif part.kind == "root":
            narrowed += [Part("text", "√"), *_narrowed(_bracketed(part.first), room)]
        elif part.kind == "power" and len(part.first) > 1:
            # Such a base is in brackets already, so its last part can carry the exponent.
            narrowed += [*_narrowed(part.first[:-1], room), part._replace(first=part.first[-1:])]
        elif part.kind == "sum":
            sign = Part("subscript", first=(Part("text", "Σ"),), second=part.first)
            narrowed += [sign, Part("text", " "), *_narrowed(part.second, room)]
        else:
            narrowed.append(part)
    return narrowed


def _bracketed(parts: tuple[Part, ...]) -> tuple[Part, ...]:
    if len(parts) == 1 and parts[0].text:
        return parts
    return (Part("text", "("), *parts, Part("text", ")"))


def _end_of_line(parts: list[Part], room: float) -> int:
    """Returns how many parts go on the first line. It ends at the loosest joint that leaves it well filled."""
    joints = []
    used = 0.0
    depth = 0
    for index, part in enumerate(parts):
        looseness = _looseness(parts, index)
        if looseness:
            joints.append((used >= _SHORTEST_SHARE_OF_A_LINE * room, -depth, looseness, index))
        used += _width(part)
        if used > room and joints:
            return max(joints)[-1]
        depth += part.change_of_depth
    return len(parts)


def _looseness(parts: list[Part], index: int) -> int:
    """Ranks a break before this part. Zero means that no line may break there."""
    if index == 0:
        return 0
    if parts[index - 1].text in (", ", "; "):
        return 5
    if parts[index].text in ("and", "or"):
        return 4
    if parts[index].text in (" = ", " + ", " − "):
        return 3
    if parts[index].text in OPERATORS:
        return 2
    return int(parts[index].text == " ")
