"""Importing this package fills the catalogue.

Each function works one problem of the bank from the givens `g`, making the mistake named `slip`.
"""

from importlib import import_module
from pkgutil import iter_modules

for module in iter_modules(__path__):
    import_module(f"{__name__}.{module.name}")
