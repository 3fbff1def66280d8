"""The function that drafts a filing from a filer's documents."""

from compliance.api.arguments import FilePath, Paths, as_optional_text, as_path, as_paths, as_rulebook
from compliance.extraction.files import draft_from_files
from compliance.files.input_guard import guarding_inputs
from compliance.results.extraction import extraction_of
from compliance.results.models.extraction import Extraction


@guarding_inputs()
def extract(
    files: Paths, *, standard: str | None = None, output: FilePath | None = None, rules: Paths = ()
) -> Extraction:
    """Drafts a filing from a filer's PDF, Word and Excel files.

    Args:
        files: The path of one file, or a list of paths.
        standard: The standard that applies. The default is the likeliest one.
        output: A new .yaml file to write the draft to.
        rules: Your own rule files, or folders of them.

    Returns:
        What was found and where, what was not, and the draft as `filing`. Its verdict is review until a person
        confirms it. A file that could not be read is listed in `unread`.

    Raises:
        ComplianceError: If no file can be read, the standard is unknown, or `output` is there already.

    Example:
        >>> import compliance
        >>> extraction = compliance.extract("examples/filer/memorandum.pdf")
        >>> extraction.standard, compliance.check(extraction.filing).verdict
        ('co-health', 'review')
    """
    standard = as_optional_text(standard, "standard")
    path = None
    if output is not None:
        path = as_path(output, "output")
    return extraction_of(draft_from_files(as_paths(files, "files"), as_rulebook(rules), standard, path))
