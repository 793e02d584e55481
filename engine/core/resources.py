"""Where the data folders are: inside the package when installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE if (_PACKAGE / "jurisdictions").is_dir() else _PACKAGE.parent

JURISDICTIONS = _ROOT / "jurisdictions"
TEMPLATES = _ROOT / "templates"
SAMPLES = _ROOT / "filings"
