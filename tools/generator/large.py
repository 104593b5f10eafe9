"""A model of any size: office storeys whose walls all differ.

As in real exports, most of the bytes are properties and faceted furniture, which cutting has no use for.
"""

import math
import random
from typing import TextIO

from .joinery import Design, Joinery
from .project import Product, Project
from .step import listed, real

HEIGHT = 3.2
BAY = 9.0
BAYS = 6  # along each side of a storey
STOREYS_IN_A_BLOCK = 12
THICKNESSES = (0.12, 0.2, 0.3)
COLOURS = ((0.9, 0.88, 0.82, 0), (0.7, 0.7, 0.68, 0), (0.72, 0.42, 0.31, 0))


def write_large(out: TextIO, size: int) -> None:
    Offices(Project(out, "Offices")).fill_to(size)


class Offices:
    def __init__(self, project: Project) -> None:
        self.project, self.joinery, self.random = project, Joinery(project), random.Random(1)

    def between(self, low: float, high: float) -> float:
        """A whole number of millimetres."""
        return round(self.random.uniform(low, high), 3)

    def fill_to(self, size: int) -> None:
        project = self.project
        while project.size < size:
            block, level = divmod(len(project.storeys), STOREYS_IN_A_BLOCK)
            at = (block % 10 * 90.0, block // 10 * 90.0, level * HEIGHT)
            turn = 0.1 * block
            project.storey(f"Block {block + 1}, level {level}", at, (math.cos(turn), math.sin(turn), 0))
            self.slab()
            for bay in range(BAYS * BAYS):
                if project.size < size:
                    self.bay(bay % BAYS * BAY, bay // BAYS * BAY)
        project.close()

    def slab(self) -> None:
        project = self.project
        slab = project.element(
            "IFCSLAB", "Floor", project.body([project.box((0, 0, -0.25), (BAYS * BAY, BAYS * BAY, 0))])
        )
        for bay in self.random.sample(range(BAYS * BAYS), self.random.randint(4, 20)):
            centre = (bay % BAYS * BAY + self.between(2, 7), bay // BAYS * BAY + self.between(2, 7))
            if self.random.random() < 0.4:
                profile = project.disc(centre, self.between(0.05, 0.3))
            else:
                profile = project.rectangle(centre, self.between(0.4, 2.5), self.between(0.4, 2.5))
            project.opening(slab, "Shaft", project.extrusion(profile, 0.25, (0, 0, -0.25)))
        self.describe(slab)

    def bay(self, x: float, y: float) -> None:
        project = self.project
        self.wall((x + 0.4, y, 0), (1, 0, 0))
        self.wall((x + 0.3, y + 0.4, 0), (0, 1, 0))
        shaft = project.extrusion(project.disc((0.15, 0.15), self.between(0.1, 0.15)), HEIGHT - 0.25)
        self.describe(project.element("IFCCOLUMN", "Column", project.body([shaft]), (x, y, 0)))
        self.furniture(x + self.between(2, 7), y + self.between(2, 7))

    def wall(self, at: tuple[float, float, float], along: tuple[float, float, float]) -> None:
        project, chance = self.project, self.random.random
        length, thickness, height = self.between(5, BAY - 0.4), self.random.choice(THICKNESSES), HEIGHT - 0.25
        item, representation = project.box((0, 0, 0), (length, thickness, height)), "SweptSolid"
        if chance() < 0.15:
            slope = self.between(0.02, 0.06)
            item = project.clipped(item, (0, 0, height - 0.05), (math.sin(slope), 0, math.cos(slope)), (0, 1, 0))
            representation = "Clipping"
        body = project.body([project.painted(item, self.random.choice(COLOURS))], representation)
        wall = project.element("IFCWALL", "Wall", body, at, along)
        self.describe(wall)
        count = self.random.choice((0, 0, 1, 1, 1, 1, 2, 2, 3))
        for index in range(count):
            self.filling(wall, (index + 0.5) * length / count + self.between(-0.05, 0.05), thickness)
        if chance() < 0.03:
            # A sloping pipe has no axis in common with the wall.
            slope = self.between(0.1, 0.4)
            pipe = project.extrusion(project.disc((0, 0), 0.05), 0.7, z=(0, math.cos(slope), math.sin(slope)))
            project.opening(wall, "Pipe", pipe, (0.12, -0.15, 2.2))

    def filling(self, wall: Product, along: float, thickness: float) -> None:
        width, pick = self.random.choice((0.8, 0.9, 1.0, 1.2)), self.random.random()
        if pick < 0.4:
            design, up = Design("Door", "rectangular", width, 2.1, thickness), 0.0
        else:
            if pick < 0.9:
                design = Design("Window", "rectangular", width, 1.3, thickness, sill=pick < 0.6)
            elif pick < 0.96:
                design = Design("Window", "arched", width, 1.3, thickness)
            else:
                design = Design("Window", "round", width, width, thickness)
            up = self.between(0.7, 1.0)
        opening = self.joinery.opening(wall, design.kind, design, along, up)
        misplaced = self.between(0.01, 0.05) if self.random.random() < 0.02 else 0
        self.describe(self.joinery.fill(opening, design.name, design, (misplaced, 0, 0)))

    def furniture(self, x: float, y: float) -> None:
        """A turned shape, as faces."""
        sides, rings = self.random.randint(6, 12), self.random.randint(3, 6)
        corners = []
        for ring in range(rings):
            radius, turns = self.between(0.2, 0.6), [math.tau * side / sides for side in range(sides)]
            corners += [(radius * math.cos(turn), radius * math.sin(turn), 0.2 * ring) for turn in turns]
        faces = [list(reversed(range(sides))), list(range(len(corners) - sides, len(corners)))]
        for low in range(len(corners) - sides):
            following = low - low % sides + (low + 1) % sides
            faces.append([low, following, following + sides, low + sides])
        body = self.project.body([self.project.faceted(corners, faces)], "Brep")
        self.describe(self.project.element("IFCFURNITURE", "Planter", body, (x, y, 0)))

    def describe(self, element: Product) -> None:
        project, number = self.project, self.project.count
        for group in ("Identity", "Construction"):
            values = {
                "Reference": f"IFCIDENTIFIER('{group[0]}-{number}')",
                "Comments": f"IFCTEXT('See drawing #{number % 97}; revision {number % 7}')",
                "IsExternal": f"IFCBOOLEAN(.{'TF'[number % 2]}.)",
                "FireRating": f"IFCLABEL('EI {30 * (number % 4)}')",
                "Mass": f"IFCREAL({real(self.between(10, 900))})",
            }
            refs = [project.add(f"IFCPROPERTYSINGLEVALUE('{name}',$,{value},$)") for name, value in values.items()]
            properties = project.rooted("IFCPROPERTYSET", group, listed(refs))
            project.rooted("IFCRELDEFINESBYPROPERTIES", None, f"({element.ref}),{properties}")
