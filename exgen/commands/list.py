"""exgen list: what the bank holds."""

from dataclasses import dataclass

from exgen.problems.bank import bank_files
from exgen.problems.toml_file import parse_toml, read_source
from exgen.support.messages import DEFAULT_LANGUAGE, Language, require_language


@dataclass(frozen=True)
class Listing:
    name: str
    title: str
    problems: tuple[str, ...]  # of an assignment; empty for a problem


def list_bank(lang: Language = "en") -> list[Listing]:
    """The bank's assignments, then its problems."""
    require_language(lang)
    files = {name: parse_toml(read_source(path)) for name, path in bank_files().items()}
    listings = [
        Listing(
            name,
            data["title"].get(lang) or data["title"][DEFAULT_LANGUAGE],
            tuple(map(_used, data.get("problems", ()))),
        )
        for name, data in files.items()
    ]
    return sorted(listings, key=lambda listing: (not listing.problems, listing.name))


def _used(entry: str | dict[str, str]) -> str:
    return entry if isinstance(entry, str) else entry["use"]
