"""Advice on a filing's directions, as it is typed beside a bare sheet."""

import re

_DIRECTION = re.compile(r'add "(?P<direction>keep): \{(?P<name>.*?): (?P<value>.*?)\}" beside the file')
_ANY_COLUMN = 'add "columns: {OUR NAME: YOUR TITLE}" beside the file'
_TYPED_COLUMN = 'add "experience.columns.OUR_NAME=YOUR TITLE" to the command, with a name such as life_years'


def as_typed(message: str) -> str:
    """Returns a message with each direction that it advises as NAME=VALUE."""
    message = message.replace(_ANY_COLUMN, _TYPED_COLUMN)
    return _DIRECTION.sub(r'add "experience.\g<direction>.\g<name>=\g<value>" to the command', message)
