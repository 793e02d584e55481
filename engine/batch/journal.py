"""The record, kept in an output folder, of what each file there was made from.

It lets a run skip what is current, finish what an interrupted run left, and set aside what is out of date.
A line is appended before its file is put in place, so no output is ever unrecorded.
"""

import hashlib
import json
from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from ..core.files import PARTIAL, cannot_write, write_atomically
from ..intake.paths import JOURNAL

STALE = ".stale"


@dataclass(frozen=True)
class Entry:
    """`made_from` maps each filing's id to its fingerprint; `file` is relative to the folder."""

    file: str
    digest: str
    made_from: dict[str, str]
    sources: list[str]


class Journal:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.path = folder / JOURNAL
        self.entries: dict[str, Entry] = {}
        try:
            lines = self.path.read_bytes().splitlines()
        except OSError:
            lines = []
        for line in lines:
            try:
                entry = Entry(**json.loads(line))
                if isinstance(entry.made_from, dict) and (folder / entry.file).resolve().is_relative_to(
                    folder.resolve()
                ):
                    self.entries[entry.file] = entry
            except (ValueError, TypeError):
                continue  # The torn last line of a run that was killed.

    def outputs(self) -> set[Path]:
        return {(self.folder / name).resolve() for name in self.entries}

    def is_current(self, name: str, made_from: Mapping[str, str]) -> bool:
        entry = self.entries.get(name)
        try:
            return (
                entry is not None
                and entry.made_from == made_from
                and entry.digest == _digest((self.folder / name).read_bytes())
            )
        except OSError:
            return False

    def set_aside(self, fingerprints: Mapping[str, str | None], sources: Collection[str]) -> None:
        """Renames every output that this run's filings have outdated: changed, now failing, or gone from their file."""
        for name, entry in list(self.entries.items()):
            from_this_run = any(source in sources for source in entry.sources)
            if any(
                fingerprints.get(id, None if from_this_run else made) != made for id, made in entry.made_from.items()
            ):
                self.retire(name)
        if self.path.exists():
            write_atomically(self.path, b"".join(map(_line, self.entries.values())))
            for partial in self.folder.glob(f"**/{PARTIAL}"):
                partial.unlink(missing_ok=True)

    def retire(self, name: str) -> None:
        path = self.folder / name
        try:
            if self.entries.pop(name, None) and path.exists():
                path.replace(path.with_name(path.name + STALE))
        except OSError as error:
            raise cannot_write(path, error) from None

    def write(self, name: str, content: bytes, made_from: Mapping[str, str], sources: Collection[str]) -> Path:
        path = self.folder / name
        self.entries[name] = entry = Entry(name, _digest(content), dict(made_from), sorted(sources))
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with self.path.open("ab") as file:
                file.write(_line(entry))
        except OSError as error:
            raise cannot_write(self.folder, error) from None
        write_atomically(path, content)
        path.with_name(path.name + STALE).unlink(missing_ok=True)
        return path


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _line(entry: Entry) -> bytes:
    return json.dumps(asdict(entry)).encode() + b"\n"
