"""What a cut gives back. The fields are those of the command's JSON reports."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from ._native import _Packed, _PackedItem

Severity: TypeAlias = Literal["info", "warning", "error"]


@dataclass(frozen=True, slots=True)
class Identity:
    """What identifies an element."""

    id: int
    """The number after `#` in the file."""
    global_id: str
    type: str
    """The IFC class, such as `IfcWall`."""
    name: str | None


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """Something in a model that could not be used, or was mended."""

    code: str
    severity: Severity
    entity: int | None
    message: str


@dataclass(frozen=True, slots=True)
class Opening(Identity):
    """What one opening did to one host."""

    relation: int
    """The id of the `IfcRelVoidsElement`."""
    inherited: bool
    """Whether the relation names an aggregate that the host is a part of."""
    status: Literal["through", "recess", "removed-nothing", "reference-only", "no-shape", "failed"]
    reason: str | None
    """Why it failed."""
    removed_volume: float
    """The cubic metres common to the opening and the host, whatever other openings took."""


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """One item of an element's body, as triangles over shared vertices."""

    id: int
    vertices: NDArray[np.float64] = field(repr=False)
    """Shape (n, 3): world coordinates in metres, with Z up."""
    triangles: NDArray[np.uint32] = field(repr=False)
    """Shape (m, 3): counter-clockwise seen from outside."""
    colour: tuple[float, ...] | None
    """Red, green and blue in sRGB, and opacity, each from 0 to 1."""

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Item)
            and (self.id, self.colour) == (other.id, other.colour)
            and np.array_equal(self.vertices, other.vertices)
            and np.array_equal(self.triangles, other.triangles)
        )

    def __hash__(self) -> int:
        return hash(self.id)


@dataclass(frozen=True, slots=True)
class Element(Identity):
    """An element with its geometry."""

    role: Literal["host", "opening", "filling", "other"]
    status: Literal["closed", "not-solid", "failed"]
    """`failed` if an item is missing or uncut, or an opening was not applied; `diagnostics` say why."""
    items: tuple[Item, ...]
    gross_volume: float | None
    """Cubic metres before the openings are subtracted; `None` without a body, or with an open one."""
    net_volume: float | None
    openings: tuple[Opening, ...]
    diagnostics: tuple[Diagnostic, ...]

    def mesh(self) -> tuple[NDArray[np.float64], NDArray[np.uint32]]:
        """The vertices and the triangles of all items together."""
        vertices, triangles, count = [np.empty((0, 3), np.float64)], [np.empty((0, 3), np.uint32)], 0
        for item in self.items:
            vertices.append(item.vertices)
            triangles.append(item.triangles + np.uint32(count))
            count += len(item.vertices)
        return np.concatenate(vertices), np.concatenate(triangles)


@dataclass(frozen=True, slots=True)
class Cut:
    """The hosts, each followed by its parts; then the other elements that were asked for."""

    elements: tuple[Element, ...]

    @property
    def failures(self) -> tuple[Element, ...]:
        """The elements whose status is `failed`."""
        return tuple(element for element in self.elements if element.status == "failed")


def unpack_element(packed: _Packed) -> Element:
    fields = json.loads(packed[0])
    fields["openings"] = tuple(Opening(**opening) for opening in fields["openings"])
    fields["diagnostics"] = tuple(Diagnostic(**diagnostic) for diagnostic in fields["diagnostics"])
    return Element(**fields, items=tuple(map(_unpack_item, packed[1])))


def _unpack_item(packed: _PackedItem) -> Item:
    item_id, vertices, triangles, colour = packed
    return Item(
        item_id,
        np.frombuffer(vertices, np.float64).reshape(-1, 3),
        np.frombuffer(triangles, np.uint32).reshape(-1, 3),
        None if colour is None else tuple(colour),
    )
