"""What the server was started with. Every request reads it, and none changes it."""

from typing import NamedTuple

from flask import Flask, current_app

from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

_EXTENSION_KEY = "compliance"


class Settings(NamedTuple):
    """The rules and the firm's look."""

    rulebook: Rulebook
    branding: Branding
    standards: tuple[Standard, ...]
    """Every standard of the rulebook, in the order in which the page lists them."""


def keep_settings(app: Flask, settings: Settings) -> None:
    """Stores the settings with the application."""
    app.extensions[_EXTENSION_KEY] = settings


def current_settings() -> Settings:
    """Returns the settings of the application that is answering this request."""
    settings: Settings = current_app.extensions[_EXTENSION_KEY]
    return settings
