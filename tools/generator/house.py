"""The sample building: a house of two storeys under a gable roof.

Three fillings are misfits on purpose, and one opening stops short; `test-models/README.md` lists them.
"""

import math
from dataclasses import replace
from typing import TextIO

from .joinery import FRAME, GLASS, OAK, STONE, Design, Joinery
from .project import Product, Project
from .step import Ref, Vector

LENGTH, WIDTH = 10.0, 7.0
WALL, PARTITION, SLAB, ROOF = 0.3, 0.12, 0.2, 0.18
STOREY = 2.9
EAVES = 2.3  # above the upper floor, at the outer face
PITCH = math.radians(36)
OVERHANG = 0.45
RIDGE = EAVES + WIDTH / 2 * math.tan(PITCH)
PARTITION_AT = 6.2

BRICK = (0.72, 0.42, 0.31, 0)
RENDER = (0.95, 0.91, 0.82, 0)
PLASTER = (0.93, 0.93, 0.91, 0)
SLATE = (0.29, 0.33, 0.39, 0)
GREEN = (0.16, 0.38, 0.31, 0)

WINDOW = Design("Window", "rectangular", 1.1, 1.2, WALL, sill=True)
SMALL_WINDOW = Design("Window", "rectangular", 0.7, 0.9, WALL)
ARCHED_WINDOW = Design("Window", "arched", 1.2, 1.7, WALL, sill=True)
ROUND_WINDOW = Design("Window", "round", 0.9, 0.9, WALL)
FRONT_DOOR = Design("Door", "arched", 1.2, 2.35, WALL, leaf=GREEN)
BACK_DOOR = Design("Door", "rectangular", 1.0, 2.1, WALL, leaf=GREEN)
INNER_DOOR = Design("Door", "rectangular", 0.9, 2.1, PARTITION)

# Each outer wall's start, direction and length, anticlockwise so that its local Y points indoors.
SIDES: dict[str, tuple[Vector, Vector, float]] = {
    "South": ((WALL, 0, 0), (1, 0, 0), LENGTH - 2 * WALL),
    "East": ((LENGTH, 0, 0), (0, 1, 0), WIDTH),
    "North": ((LENGTH - WALL, WIDTH, 0), (-1, 0, 0), LENGTH - 2 * WALL),
    "West": ((0, WIDTH, 0), (0, -1, 0), WIDTH),
}
MIDDLE = LENGTH / 2 - WALL  # of the south and north walls


def write_house(out: TextIO) -> None:
    project = Project(out, "Sample building")
    joinery = Joinery(project)
    ground_floor(project, joinery)
    porch(project)
    upper_floor(project, joinery)
    roof(project)
    project.close()


def solid(project: Project, kind: str, name: str, item: Ref, colour: Vector, rest: str = "$") -> Product:
    return project.element(kind, name, project.body([project.painted(item, colour)]), rest=rest)


def partition(project: Project, name: str, item: Ref, representation: str) -> Product:
    body = project.body([project.painted(item, PLASTER)], representation)
    return project.element("IFCWALL", name, body, (PARTITION_AT, 0, 0), (0, 1, 0), ".PARTITIONING.")


def ground_floor(project: Project, joinery: Joinery) -> None:
    project.storey("Ground floor", (0, 0, 0))
    plinth = project.box((-0.06, -0.06, -0.34), (LENGTH + 0.06, WIDTH + 0.06, 0))
    solid(project, "IFCSLAB", "Ground slab", plinth, STONE, ".BASESLAB.")
    height = STOREY - SLAB
    walls = {}
    for side, (start, along, length) in SIDES.items():
        body = project.body([project.painted(project.box((0, 0, 0), (length, WALL, height)), BRICK)])
        walls[side] = project.element("IFCWALL", f"{side} wall", body, start, along, ".SOLIDWALL.")

    joinery.add(walls["South"], "Front door", FRONT_DOOR, MIDDLE)
    joinery.add(walls["South"], "Living room window, south", ARCHED_WINDOW, MIDDLE - 3, 0.7)
    joinery.add(walls["South"], "Dining room window, south", ARCHED_WINDOW, MIDDLE + 3, 0.7)
    joinery.add(walls["East"], "Dining room window, east", WINDOW, 2.0, 0.95)
    shifted = joinery.opening(walls["East"], "Kitchen window", WINDOW, 5.0, 0.95)
    joinery.fill(shifted, "Kitchen window", WINDOW, (0.03, 0, 0))
    joinery.add(walls["North"], "Back door", BACK_DOOR, 1.7)
    shallow = joinery.opening(walls["North"], "Larder window", SMALL_WINDOW, 8.2, 1.25, short=0.004)
    joinery.fill(shallow, "Larder window", SMALL_WINDOW)
    joinery.add(walls["West"], "Living room window, west", WINDOW, 5.0, 0.95)
    joinery.add(walls["West"], "Study window", WINDOW, 2.0, 0.95)
    niche = project.upright(project.profile(project.arch(0.3, 0, 0.6)), WALL - 0.12, WALL)
    project.opening(walls["West"], "Niche", niche, (WIDTH / 2, 0, 1.0), "RECESS")

    inner = partition(
        project, "Ground floor partition", project.box((WALL, 0, 0), (WIDTH - WALL, PARTITION, height)), "SweptSolid"
    )
    joinery.add(inner, "Dining room door", INNER_DOOR, 1.6)
    joinery.add(inner, "Kitchen door", INNER_DOOR, 4.6)

    steps, going = 15, 0.25
    treads = [(2.0 + going * (step + dx), STOREY * (step + 1) / steps) for step in range(steps) for dx in (0, 1)]
    section = [(2.0, 0), (2.3, 0), (treads[-1][0], STOREY - 0.3), *reversed(treads)]
    flight = project.upright(project.profile(project.polyline(section)), WIDTH - WALL - 0.9, WIDTH - WALL)
    solid(project, "IFCSTAIR", "Stair", flight, OAK, ".STRAIGHT_RUN_STAIR.")


def porch(project: Project) -> None:
    left, right, front, top = LENGTH / 2 - 1.4, LENGTH / 2 + 1.4, -1.6, STOREY - SLAB
    solid(project, "IFCSLAB", "Porch floor", project.box((left, front, -0.34), (right, -0.06, 0)), STONE, ".LANDING.")
    step = project.box((left + 0.5, front - 0.32, -0.34), (right - 0.5, front, -0.17))
    solid(project, "IFCSLAB", "Porch step", step, STONE, ".LANDING.")
    canopy = project.box((left - 0.1, front - 0.1, top), (right + 0.1, -0.04, STOREY))
    solid(project, "IFCSLAB", "Porch canopy", canopy, FRAME, ".ROOF.")
    for side, x in (("west", left + 0.22), ("east", right - 0.22)):
        parts = [
            project.box((-0.16, -0.16, 0), (0.16, 0.16, 0.14)),
            project.extrusion(project.disc((0, 0), 0.11), top - 0.24, (0, 0, 0.14)),
            project.box((-0.16, -0.16, top - 0.1), (0.16, 0.16, top)),
        ]
        body = project.body([project.painted(part, FRAME) for part in parts])
        project.element("IFCCOLUMN", f"Porch column, {side}", body, (x, front + 0.22, 0), rest=".COLUMN.")


def gabled(project: Project, item: Ref) -> Ref:
    """`item`, which runs across the house along X, cut off under both slopes."""
    for side in (-1, 1):
        item = project.clipped(item, (WIDTH / 2, 0, RIDGE), (side * math.sin(PITCH), 0, math.cos(PITCH)), (0, 1, 0))
    return item


def upper_floor(project: Project, joinery: Joinery) -> None:
    project.storey("Upper floor", (0, 0, STOREY))
    deck = project.box((-0.04, -0.04, -SLAB), (LENGTH + 0.04, WIDTH + 0.04, 0))
    floor = solid(project, "IFCSLAB", "Upper floor slab", deck, FRAME, ".FLOOR.")
    project.opening(floor, "Stairwell", project.box((2.5, WIDTH - WALL - 0.9, -SLAB), (5.75, WIDTH - WALL, 0)))
    walls = {}
    for side, (start, along, length) in SIDES.items():
        item = project.box((0, 0, 0), (length, WALL, RIDGE))
        if side in ("East", "West"):
            name, item = f"{side} gable", gabled(project, item)
        else:
            name = f"{side} wall, upper"
            item = project.clipped(item, (0, 0, EAVES), (0, -math.sin(PITCH), math.cos(PITCH)), (1, 0, 0))
        body = project.body([project.painted(item, RENDER)], "Clipping")
        walls[side] = project.element("IFCWALL", name, body, start, along, ".SOLIDWALL.")

    for name, offset in (("Bedroom window, south", -3), ("Landing window", 0), ("Nursery window, south", 3)):
        joinery.add(walls["South"], name, WINDOW, MIDDLE + offset, 0.65)
    for side, rooms in (("East", ("Nursery", "Bathroom")), ("West", ("Dressing room", "Bedroom"))):
        for room, place in zip(rooms, (2.0, 5.0), strict=True):
            joinery.add(walls[side], f"{room} window, {side.lower()}", WINDOW, place, 0.8)
        joinery.add(walls[side], f"{side} gable window", ROUND_WINDOW, WIDTH / 2, 2.9)
    joinery.add(walls["North"], "Stair window", SMALL_WINDOW, MIDDLE + 0.6, 0.9)
    stray = joinery.opening(walls["North"], "Bathroom window, north", SMALL_WINDOW, 1.7, 0.9)
    joinery.fill(stray, "Bathroom window, north", SMALL_WINDOW, (0, 0.5, 0))
    pipe = project.extrusion(project.disc((0, 0), 0.06), 0.7, (0, -0.18, -0.05), (0, math.cos(0.25), math.sin(0.25)))
    project.opening(walls["North"], "Sloping vent", pipe, (0.6, 0, 1.7))

    item = gabled(project, project.box((WALL, 0, 0), (WIDTH - WALL, PARTITION, RIDGE)))
    inner = partition(project, "Upper floor partition", item, "Clipping")
    joinery.add(inner, "Nursery door", INNER_DOOR, 2.4)
    low = joinery.opening(inner, "Bathroom door", INNER_DOOR, 4.6, 0)
    joinery.fill(low, "Bathroom door", replace(INNER_DOOR, height=2.15))


def roof(project: Project) -> None:
    whole = project.element("IFCROOF", "Roof", None, rest=".GABLE_ROOF.")
    run, rise = WIDTH / 2 + OVERHANG, ROOF / math.cos(PITCH)
    slopes = []
    for name, side in (("South", -1), ("North", 1)):
        eave, drop = WIDTH / 2 + side * run, RIDGE - run * math.tan(PITCH)
        section = [(WIDTH / 2, RIDGE), (eave, drop), (eave, drop + rise), (WIDTH / 2, RIDGE + rise)]
        profile = project.profile(project.polyline(section))
        item = project.extrusion(profile, LENGTH + 2 * OVERHANG, (-OVERHANG, 0, 0), (1, 0, 0), (0, 1, 0))
        body = project.body([project.painted(item, SLATE)])
        slopes.append(project.product("IFCSLAB", f"{name} slope", project.placement(whole.placement), body, ".ROOF."))
    project.aggregate(whole.ref, [slope.ref for slope in slopes])

    def stack(bottom: float, top: float, grown: float = 0) -> Ref:
        return project.box((7.4 - grown, 3.9 - grown, bottom), (8.3 + grown, 4.5 + grown, top))

    project.opening(slopes[1], "Opening for the chimney", stack(EAVES, RIDGE + 1))
    parts = [project.painted(stack(0, RIDGE + 0.9), BRICK), project.painted(stack(RIDGE + 0.9, RIDGE + 1, 0.06), STONE)]
    chimney = project.element("IFCCHIMNEY", "Chimney", project.body(parts))
    project.opening(chimney, "Flue", project.extrusion(project.disc((7.85, 4.2), 0.14), RIDGE + 1))
    for name, x in (("West skylight", 3.5), ("East skylight", 6.9)):
        skylight(project, slopes[0], name, x)


def skylight(project: Project, slope: Product, name: str, x: float) -> None:
    at = (x, 1.7, EAVES + 1.7 * math.tan(PITCH))
    normal = (0, -math.sin(PITCH), math.cos(PITCH))

    def outline(inset: float) -> Ref:
        across, up = 0.4 - inset, 0.6 - inset
        return project.polyline([(-across, -up), (across, -up), (across, up), (-across, up)])

    hole = project.extrusion(project.profile(outline(0)), ROOF, z=normal)
    opening = project.opening(slope, f"Opening for {name.lower()}", hole, at)
    frame = project.painted(project.extrusion(project.profile(outline(0), outline(0.06)), ROOF + 0.06), FRAME)
    pane = project.painted(project.extrusion(project.profile(outline(0.06)), 0.01, (0, 0, ROOF + 0.03)), GLASS)
    placement = project.placement(opening.placement, z=normal)
    project.fill(
        opening, project.product("IFCWINDOW", name, placement, project.body([frame, pane]), "$,$,.SKYLIGHT.,$,$")
    )
