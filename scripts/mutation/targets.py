"""Finds the files to mutate, and the rules whose examples judge each."""

from pathlib import Path
from typing import NamedTuple

import yaml

from compliance.errors import ComplianceError, quoted, suggestion
from compliance.files.loading import load_document
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.index.files import rule_files_in


class Target(NamedTuple):
    """A file to mutate."""

    path: Path
    files_by_rule: dict[str, list[Path]]
    """For each rule that is read from this file, all the files that it is read from, starting with its own."""


def targets_in(locations: list[Path], scratch_folder: Path) -> list[Target]:
    """Returns the rule files in these folders, or at these paths.

    A model rule is also judged as a state that changes nothing would have it, since each real state may replace a
    part. That made-up state's file is written to `scratch_folder`.
    """
    paths = [path for location in locations for path in rule_files_in(location)]
    plain_adopters = _write_plain_adopters(paths, scratch_folder)
    paths_by_content = {path.read_bytes(): path for path in paths + plain_adopters}
    targets = {path: Target(path, {}) for path in paths_by_content.values()}
    for standard in Rulebook(locations + plain_adopters).standards():
        files = [paths_by_content[content] for content in standard.users_files.values()]
        for path in files:
            targets[path].files_by_rule[standard.file.id] = files
    return [target for target in targets.values() if target.path not in plain_adopters]


def choose_targets(targets: list[Target], names: list[str]) -> list[Target]:
    """Returns the files that have these names or define these rules. Without names, it returns them all."""
    if not names:
        return targets
    targets_by_name = {target.path.stem: target for target in targets}
    for target in targets:
        for rule_id, files in target.files_by_rule.items():
            if files[0] == target.path:
                targets_by_name[rule_id] = target
    for name in names:
        if name not in targets_by_name:
            raise ComplianceError(f"{quoted(name)} is not among the rule files. {suggestion(name, targets_by_name)}")
    return [targets_by_name[name] for name in names]


def _write_plain_adopters(paths: list[Path], folder: Path) -> list[Path]:
    """Writes, for each model rule among the files, the file of a state that adopts it and changes nothing."""
    written = []
    for path in paths:
        tree = load_document(path).tree
        if not isinstance(tree, dict) or "model" not in tree:
            continue
        rule_id = f"plainly-adopted-{tree['model']}"
        adopter = {
            "format": 1,
            "id": rule_id,
            "adopts": tree["model"],
            "jurisdiction": "Made-up State",
            "authority": {"citation": "Made up", "kind": "regulation"},
            "citations": dict.fromkeys(tree.get("citations") or (), "Made up"),
            "sources": [{"title": "Made up", "kind": "text", "dated": "never"}],
            "versions": [{"name": "Made up"}],
        }
        adopter_path = folder / f"{rule_id}.yaml"
        adopter_path.write_text(yaml.safe_dump(adopter), encoding="utf-8")
        written.append(adopter_path)
    return written
