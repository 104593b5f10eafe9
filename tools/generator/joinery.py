"""Doors and windows, and the openings that they stand in.

A wall runs along its local X, from its outer face at y = 0 to its inner face. An opening's origin is the middle of its
bottom edge on the outer face.
"""

from dataclasses import dataclass
from typing import Literal

from .project import Product, Project
from .step import ORIGIN, Ref, Vector, real

FRAME = (0.96, 0.96, 0.94, 0)
GLASS = (0.45, 0.66, 0.78, 0.45)
STONE = (0.62, 0.61, 0.58, 0)
BRASS = (0.80, 0.66, 0.28, 0)
OAK = (0.66, 0.48, 0.29, 0)
LINING = 0.06  # the width of a frame
CASING = 0.08  # how far a casing laps over the wall
BAR = 0.015  # half the width of a glazing bar


@dataclass(frozen=True)
class Design:
    """A type of door or window, which exactly fills an opening of its outline in a wall of this thickness."""

    kind: Literal["Door", "Window"]
    outline: Literal["rectangular", "round", "arched"]
    width: float
    height: float
    thickness: float
    sill: bool = False
    leaf: Vector = OAK

    @property
    def name(self) -> str:
        return f"{self.kind}, {self.outline}, {self.width * 1000:.0f} x {self.height * 1000:.0f}"


class Joinery:
    """Sets doors and windows into walls. Each design's shape is written once, and shared."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.types: dict[Design, tuple[Ref, Ref]] = {}

    def opening(self, wall: Product, name: str, design: Design, along: float, up: float, short: float = 0) -> Product:
        """An opening that is flush with both faces of the wall, or stops `short` of the inner one."""
        project = self.project
        if design.outline == "rectangular":
            profile = project.rectangle((0, design.height / 2), design.width, design.height)
        else:
            profile = project.profile(self._outline(design, 0))
        solid = project.upright(profile, 0, design.thickness - short)
        return project.opening(wall, f"Opening for {name[0].lower()}{name[1:]}", solid, (along, 0, up))

    def fill(self, opening: Product, name: str, design: Design, offset: Vector = ORIGIN) -> Product:
        project = self.project
        if design not in self.types:
            self.types[design] = self._type(design)
        kind, source = self.types[design]
        placement = project.placement(opening.placement, offset)
        sizes = f"{real(design.height)},{real(design.width)},$,$,$"
        filling = project.product(f"IFC{design.kind.upper()}", name, placement, project.mapped(source), sizes)
        project.fill(opening, filling)
        project.occurrences.setdefault(kind, []).append(filling.ref)
        return filling

    def add(self, wall: Product, name: str, design: Design, along: float, up: float = 0) -> Product:
        """A filling that is seated in its opening."""
        return self.fill(self.opening(wall, name, design, along, up), name, design)

    def _type(self, design: Design) -> tuple[Ref, Ref]:
        project = self.project
        parts = self._door(design) if design.kind == "Door" else self._window(design)
        body = project.body([project.painted(solid, colour) for solid, colour in parts])
        source = project.add(f"IFCREPRESENTATIONMAP({project.axes()},{body})")
        kind = design.kind.upper()
        return project.rooted(f"IFC{kind}TYPE", design.name, f"$,$,({source}),$,$,.{kind}.,.NOTDEFINED.,.F.,$"), source

    def _outline(self, design: Design, inset: float) -> Ref:
        half = design.width / 2 - inset
        bottom = inset if design.kind == "Window" else min(inset, 0.02)
        if design.outline == "round":
            return self.project.circle((0, design.height / 2), half)
        if design.outline == "arched":
            return self.project.arch(half, bottom, design.height - design.width / 2)
        top = design.height - inset
        return self.project.polyline([(-half, bottom), (half, bottom), (half, top), (-half, top)])

    def _window(self, design: Design) -> list[tuple[Ref, Vector]]:
        project, half, height = self.project, design.width / 2, design.height
        near = min(0.09, design.thickness / 4)
        frame = project.profile(self._outline(design, 0), self._outline(design, LINING))
        pane = project.profile(self._outline(design, LINING))
        transom = height - half if design.outline == "arched" else height * (0.5 if design.outline == "round" else 0.68)
        reach, front, back = half - LINING, near + 0.01, near + 0.06
        parts: list[tuple[Ref, Vector]] = [
            (project.upright(frame, near, near + 0.07), FRAME),
            (project.box((-BAR, front, LINING), (BAR, back, height - LINING)), FRAME),
            (project.box((-reach, front, transom - BAR), (-BAR, back, transom + BAR)), FRAME),
            (project.box((BAR, front, transom - BAR), (reach, back, transom + BAR)), FRAME),
            (project.upright(pane, near + 0.03, near + 0.04), GLASS),
        ]
        if design.sill:
            plan = [(-half - 0.05, -0.05), (half + 0.05, -0.05), (half + 0.05, 0), (half, 0), (half, near)]
            plan += [(-half, near), (-half, 0), (-half - 0.05, 0)]
            parts.append((project.extrusion(project.profile(project.polyline(plan)), 0.04), STONE))
        return parts

    def _door(self, design: Design) -> list[tuple[Ref, Vector]]:
        project, thickness = self.project, design.thickness
        lining = project.profile(self._outline(design, 0), self._outline(design, LINING))
        casing = project.profile(self._casing(design))
        near = thickness / 2 - 0.02
        latch = design.width / 2 - LINING - 0.06
        return [
            (project.upright(lining, 0, thickness), FRAME),
            (project.upright(casing, -0.02, 0), FRAME),
            (project.upright(casing, thickness, thickness + 0.02), FRAME),
            (project.upright(project.profile(self._outline(design, LINING)), near, near + 0.04), design.leaf),
            (project.upright(project.disc((latch, 1.0), 0.03), near - 0.05, near + 0.09), BRASS),
        ]

    def _casing(self, design: Design) -> Ref:
        """A band around the sides and the head of the opening."""
        project, inner, outer, height = self.project, design.width / 2, design.width / 2 + CASING, design.height
        if design.outline == "rectangular":
            right = [(inner, height), (inner, 0), (outer, 0), (outer, height + CASING)]
            return project.polyline(right + [(-x, z) for x, z in reversed(right)])
        spring = height - inner
        right = [(0, height), (inner, spring), (inner, 0), (outer, 0), (outer, spring), (0, height + CASING)]
        corners = right + [(-x, z) for x, z in reversed(right[1:-1])]
        points = project.add(f"IFCCARTESIANPOINTLIST2D(({','.join(f'({real(x)},{real(z)})' for x, z in corners)}))")
        segments = "IFCLINEINDEX((2,3,4,5)),IFCARCINDEX((5,6,7)),IFCLINEINDEX((7,8,9,10)),IFCARCINDEX((10,1,2))"
        return project.add(f"IFCINDEXEDPOLYCURVE({points},({segments}),.F.)")
