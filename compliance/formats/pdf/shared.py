"""What the two PDF engines share."""

from pathlib import PurePosixPath

from compliance.errors import ComplianceError


def attachment_name(path: str) -> str:
    """Returns the name under which a file is attached. PDF readers do not save into folders."""
    return PurePosixPath(path).name


def refusal_to_fetch(address: str) -> ComplianceError:
    """Returns the error for a page that names something outside itself."""
    return ComplianceError(
        f"the logo, stylesheet or template names a file or an address, and none is fetched ({address}). "
        "Embed it as a data: URL."
    )
