"""Opening a model, and the work that can be done on it."""

import json
import operator
import os
from collections.abc import Iterable
from typing import SupportsIndex

from . import _native
from ._check import Check, unpack_check
from ._cut import Cut, Diagnostic, Element, unpack_element
from ._errors import ArgumentError

_MAX_THREADS = 1024


class Model:
    """An IFC model, from `open`. Its methods release the GIL, and may be called from several threads at once."""

    def __init__(self, native: _native.Model) -> None:
        self._native = native

    def __reduce__(self) -> str:
        raise TypeError("a Model cannot be pickled: send its path or its bytes to the other process, and open it there")

    @property
    def schema(self) -> str:
        """`IFC2X3`, `IFC4` or `IFC4X3`."""
        return self._native.schema()

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """What is wrong with the model as a whole. What concerns one element is in that element."""
        return tuple(Diagnostic(**fields) for fields in json.loads(self._native.diagnostics()))

    def find(self, global_id: str) -> int | None:
        """The id of the first element with this GlobalId. It reads every element, so keep the answer."""
        return self._native.find(global_id)

    def cut(self, *, fillings: bool = False, openings: bool = False, all: bool = False) -> Cut:
        """Subtracts every opening from its host. An element that cannot be cut comes back with the status `failed`.

        Args:
            fillings: Also give the doors and windows that fill openings, and their parts.
            openings: Also give the openings' own shapes.
            all: Also give every other element that has a body.
        """
        return Cut(tuple(map(unpack_element, self._native.cut(fillings, openings, all))))

    def element(
        self, id: SupportsIndex, *, gross: bool = False, fillings: bool = False, openings: bool = False
    ) -> tuple[Element, ...]:
        """One element on demand. It comes first; then its parts, and the openings and fillings that were asked for.

        Args:
            id: The number after `#` in the file.
            gross: Leave the element uncut.
            fillings: Also give the fillings of its openings, and their parts.
            openings: Also give the shapes of its openings.
        """
        return tuple(map(unpack_element, self._native.element(_whole("id", id), gross, fillings, openings)))

    def check(
        self,
        *,
        tolerance: float | None = None,
        strict: bool = False,
        neighbours: bool = False,
        ignore: Iterable[str] = (),
        hosts: Iterable[SupportsIndex] | None = None,
    ) -> Check:
        """Checks that doors and windows fit their openings.

        Args:
            tolerance: The fit tolerance in metres, from 0 to 1. Default 2 mm.
            strict: Fail a filling that protrudes.
            neighbours: Also look for clashes of fillings with other elements, which needs every element's shape.
            ignore: The codes of findings to leave out.
            hosts: Check only the hosts with these ids.
        """
        codes = [ignore] if isinstance(ignore, str) else list(ignore)
        ids = None if hosts is None else [_whole("a host", host) for host in hosts]
        return unpack_check(*self._native.check(tolerance, strict, neighbours, codes, ids))


def open(
    source: str | os.PathLike[str] | bytes | bytearray | memoryview,
    *,
    name: str | None = None,
    threads: int | None = None,
    modelling_tolerance: float | None = None,
    chord_error: float | None = None,
    circle_segments: int | None = None,
    work_budget: int | None = None,
) -> Model:
    """Opens an IFC model: STEP or XML, zipped or not.

    Args:
        source: The path of a file, or its content as bytes.
        name: What errors call the input. Default: the path.
        threads: How many threads work on the model. Default: one for each core.
        modelling_tolerance: Planes closer than this many metres become one plane. Default 0.05 mm.
        chord_error: The greatest distance in metres between a curve and its chords. Default 1 mm.
        circle_segments: The least number of segments in a full circle. Default 32.
        work_budget: The most elementary operations that one boolean may spend before its element is flagged instead.

    Raises:
        InputError: The input is missing, empty, truncated, not IFC, or past a limit.
        ArgumentError: An option is out of its range.
    """
    if threads is not None and not 1 <= threads <= _MAX_THREADS:
        raise ArgumentError(f"threads must be from 1 to {_MAX_THREADS}")
    segments = None if circle_segments is None else _whole("circle_segments", circle_segments, bits=32)
    budget = None if work_budget is None else _whole("work_budget", work_budget)
    content_or_path = bytes(source) if isinstance(source, bytes | bytearray | memoryview) else os.fsdecode(source)
    precision = (modelling_tolerance, chord_error, segments, budget)
    return Model(_native.Model(content_or_path, name, precision, threads or 0))


def _whole(what: str, value: SupportsIndex, bits: int = 64) -> int:
    number = operator.index(value)
    if not 0 <= number < 2**bits:
        raise ArgumentError(f"{what} is out of range: {number}")
    return number
