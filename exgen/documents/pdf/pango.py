"""WeasyPrint needs the Pango library, which pip cannot install."""

from contextlib import redirect_stdout
from importlib import import_module
from io import StringIO

from exgen.support.errors import ExgenError

_NO_PANGO = (
    "Your own templates, and --engine weasyprint, need the Pango library, which could not be "
    'loaded ({reason}). Install it as "Installing Pango" in docs/reference/page-design.md says, '
    "and run the command again. Or add --engine typst for exgen's own design, or --format html to "
    "print your templates from a browser: neither needs anything more."
)


def require_pango() -> None:
    try:
        with redirect_stdout(StringIO()):  # WeasyPrint prints advice of its own
            import_module("weasyprint")
    except (ImportError, OSError) as error:
        reason = str(error).partition("\n")[0].partition(": ")[0]
        raise ExgenError(_NO_PANGO.format(reason=reason)) from error
