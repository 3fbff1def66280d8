"""Finds the bundled rule files and the user's own, without loading any."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from compliance import limits, resources
from compliance.errors import ComplianceError
from compliance.files.decoding import decode
from compliance.files.disk import files_under, read_text, read_within

_SUFFIXES = (".yaml", ".yml")
_DECLARATION = re.compile(r"""(?:^|\r)(id|shared|model|amends):[ \t]*["']?([\w-]+)""", re.MULTILINE)
_HEADER_LINE = re.compile(
    r"(?:^|\r)(jurisdiction|postal_code|takes_short_names|line|headline|adopts):([^#\r\n]*)", re.MULTILINE
)
_KINDS_BY_FOLDER = {"shared": "shared", "models": "model"}


class FileKey(NamedTuple):
    """What a file declares itself to be."""

    kind: str
    """The key that holds its name: `id` for a rule, `shared`, `model` or `amends`."""
    name: str

    @property
    def hidden_bundled_file(self) -> "FileKey":
        """The key of the bundled file whose place the user's file of this key takes."""
        return FileKey(f"bundled {self.kind}", self.name)


class FileIndex:
    """The path of every file. One of the user's takes the place of a bundled one of the same kind and name."""

    def __init__(self, folders: Iterable[Path], attached: Mapping[str, bytes]) -> None:
        """`attached` holds the files that a filer attached to a PDF. They stay in memory, and prevail."""
        self.bundled = {_bundled_key(path): path for path in files_under(resources.RULES, _SUFFIXES)}
        self.users = _index_folders(folders)
        self._attached: dict[FileKey, bytes] = {}
        for name, content in attached.items():
            key = _declared_key(decode(content, name).text, Path(name))
            self.users[key] = Path(name)
            self._attached[key] = content
        self._headers: dict[FileKey, dict[str, str]] = {}
        self.paths = {**self.bundled, **self.users}
        for key in self.users.keys() & self.bundled.keys():
            self.paths[key.hidden_bundled_file] = self.bundled[key]

    def content(self, key: FileKey) -> bytes:
        """Returns the content of a file."""
        if key in self._attached:
            return self._attached[key]
        return read_within(self.paths[key], limits.DOCUMENT_BYTES)

    def text(self, key: FileKey) -> str:
        """Returns the text of a file."""
        return decode(self.content(key), str(self.paths[key])).text

    def header(self, key: FileKey) -> Mapping[str, str]:
        """Returns the rest of the line after each of the keys by which a file is chosen without being loaded."""
        if key not in self._headers:
            self._headers[key] = dict(_HEADER_LINE.findall(self.text(key)))
        return self._headers[key]

    def names(self, kind: str) -> list[str]:
        """Returns the names of the files of one kind, in order."""
        return sorted(key.name for key in self.paths if key.kind == kind)

    def origin_note(self, keys: Iterable[FileKey]) -> str:
        """Returns a sentence for each of these files that is the user's."""
        sentences = []
        for key in keys:
            if key not in self.users:
                continue
            owner = "the filer's attached" if key in self._attached else "the user's own"
            verb = "is amended by" if key.kind == "amends" else "comes from"
            sentence = f"{key.name} {verb} {owner} file {self.users[key].name}"
            if key in self.bundled:
                sentence += ", in place of the bundled one"
            sentences.append(f"{sentence}.")
        return " ".join(sentences)

    def users_files(self, contents: Mapping[FileKey, bytes]) -> dict[str, bytes]:
        """Returns the contents of those files that are the user's, by file name."""
        return {self.users[key].name: content for key, content in contents.items() if key in self.users}


def _bundled_key(path: Path) -> FileKey:
    return FileKey(_KINDS_BY_FOLDER.get(path.parent.name, "id"), path.stem)


def _index_folders(folders: Iterable[Path]) -> dict[FileKey, Path]:
    index: dict[FileKey, Path] = {}
    for folder in folders:
        for path in rule_files_in(folder):
            key = _declared_key(read_text(path), path)
            if key in index and not index[key].samefile(path):
                raise ComplianceError.at(path, f"{key.name} is also defined in {index[key]}. Keep one.")
            index[key] = path
    return index


def rule_files_in(folder: Path) -> list[Path]:
    """Returns the rule files in a folder. A single file may stand in place of the folder."""
    if not folder.is_dir():
        return [folder]
    paths = files_under(folder, _SUFFIXES)
    if not paths:
        raise ComplianceError.at(folder, "there is no rule file here. Name a folder of .yaml files.")
    return paths


def _declared_key(text: str, path: Path) -> FileKey:
    """Looks only for the line that names the file, so that a large folder costs little."""
    declaration = _DECLARATION.search(text)
    if declaration:
        return FileKey(declaration[1], declaration[2].lower())
    return FileKey("id", path.stem.lower())
