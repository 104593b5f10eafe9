"""What a check gives back. The fields are those of the command's JSON report; lengths are metres."""

import json
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from ._cut import Diagnostic, Identity, Severity

Vector: TypeAlias = tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class Gaps:
    """The gaps between a filling and the reveal; negative where the filling reaches past it."""

    left: float
    right: float
    head: float
    sill: float


@dataclass(frozen=True, slots=True)
class Fit:
    """The verdict on one filling in one opening. An unchecked filling has no measures."""

    filling: Identity
    opening: Identity
    host: Identity | None
    storey: str | None
    verdict: Literal["unchecked", "outside", "clash", "protrudes", "inside"]
    passes: bool | None
    """`None` if unchecked."""
    reason: str | None
    """Why it is unchecked."""
    depth: float | None
    """How far the filling reaches into the voided host."""
    overhang: float | None
    """How far the filling reaches out of the opening."""
    distance: float | None
    """The distance between filling and opening, if the verdict is `outside`."""
    witness: Vector | None
    """The point of the filling, in world coordinates, that decides the verdict."""
    side: Literal["left", "right", "head", "sill", "front", "back"] | None
    gaps: Gaps | None
    opening_width: float | None
    opening_height: float | None
    seating_move: Vector | None
    """A move, in world coordinates, that seats a misplaced filling."""
    seating_move_local: Vector | None
    """The same move in the opening's terms: to the right, to the back, and up."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One thing worth knowing about an opening, a filling or a host."""

    code: str
    severity: Severity
    message: str
    element: Identity
    related: tuple[Identity, ...]
    storey: str | None
    witness: Vector | None
    """Where to look, in world coordinates."""
    length: float | None
    """The length that the message states."""


@dataclass(frozen=True, slots=True)
class Check:
    """The verdicts and the findings on one model."""

    passed: bool
    """Whether no filling fails and no host failed to be cut."""
    project: str | None
    """The GlobalId of the model's project."""
    tolerance: float
    strict: bool
    fillings: tuple[Fit, ...]
    findings: tuple[Finding, ...]
    """The most severe first."""
    diagnostics: tuple[Diagnostic, ...]

    @property
    def failures(self) -> tuple[Fit, ...]:
        """The fillings that do not pass."""
        return tuple(fit for fit in self.fillings if fit.passes is False)


def unpack_check(passed: bool, text: str) -> Check:
    fields = json.loads(text)
    fields["fillings"] = tuple(map(_unpack_fit, fields["fillings"]))
    fields["findings"] = tuple(map(_unpack_finding, fields["findings"]))
    fields["diagnostics"] = tuple(Diagnostic(**diagnostic) for diagnostic in fields["diagnostics"])
    return Check(passed, **fields)


def _unpack_fit(fields: dict[str, Any]) -> Fit:
    for key in ("filling", "opening", "host"):
        fields[key] = fields[key] and Identity(**fields[key])
    for key in ("witness", "seating_move", "seating_move_local"):
        fields[key] = fields[key] and tuple(fields[key])
    fields["gaps"] = fields["gaps"] and Gaps(**fields["gaps"])
    return Fit(**fields)


def _unpack_finding(fields: dict[str, Any]) -> Finding:
    fields["element"] = Identity(**fields["element"])
    fields["related"] = tuple(Identity(**related) for related in fields["related"])
    fields["witness"] = fields["witness"] and tuple(fields["witness"])
    return Finding(**fields)
