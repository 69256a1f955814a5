"""Where the shipped banks and templates are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries both folders inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

BANKS = _ROOT / "banks"
TEMPLATES = _ROOT / "templates"
