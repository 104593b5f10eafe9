"""Cuts the openings of IFC building models and checks that doors and windows fit them.

Lengths are metres and Z is up, whatever the file's units. An element's id is the number after `#` in the file.
"""

from ._check import Check, Finding, Fit, Gaps
from ._cut import Cut, Diagnostic, Element, Identity, Item, Opening
from ._errors import ArgumentError, InputError, JambError
from ._model import Model, open
from ._native import VERSION

__version__ = VERSION

__all__ = [
    "ArgumentError",
    "Check",
    "Cut",
    "Diagnostic",
    "Element",
    "Finding",
    "Fit",
    "Gaps",
    "Identity",
    "InputError",
    "Item",
    "JambError",
    "Model",
    "Opening",
    "open",
]
