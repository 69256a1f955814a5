"""The reader for the check page: the same tables as here, with scripts that mirror this package."""

import json
from fractions import Fraction
from functools import cache

from exgen.answers.notation import table
from exgen.support.messages import Language, catalogue
from exgen.support.resources import TEMPLATES


@cache
def reader_script(lang: Language) -> str:
    """One classic script that declares `const exgen`, fit to stand inside a <script> element."""
    files = sorted((TEMPLATES / "check" / "reader").glob("*.js"))
    first, *others = (file.read_text(encoding="utf-8") for file in files)
    tables = json.dumps(_tables(lang), ensure_ascii=False).replace("<", "\\u003c")
    return "\n".join([first, f"exgen.tables = {tables};\n", *others])


def _tables(lang: Language) -> dict[str, object]:
    units = {
        symbol: entry | {"factor": float(Fraction(entry["factor"]))}
        for symbol, entry in table("units")["units"].items()
    }
    return {
        "notation": table("notation"),
        "units": units,
        "dimensions": table("units")["dimensions"],
        "messages": catalogue("reading", lang),
    }
