"""One slab with a grid of openings that are flush with both its faces."""

import math
from typing import TextIO

from .project import Project

PITCH, HOLE, THICKNESS = 0.5, 0.25, 0.2


def write_slab(out: TextIO, openings: int, is_round: bool) -> None:
    project = Project(out, f"Slab with {openings} openings")
    project.storey("Ground floor", (0, 0, 0))
    columns = math.isqrt(openings - 1) + 1
    rows = -(-openings // columns)
    body = project.body([project.box((0, 0, 0), (columns * PITCH, rows * PITCH, THICKNESS))])
    slab = project.element("IFCSLAB", "Slab", body)
    for index in range(openings):
        row, column = divmod(index, columns)
        profile = project.disc((0, 0), HOLE / 2) if is_round else project.rectangle((0, 0), HOLE, HOLE)
        at = ((column + 0.5) * PITCH, (row + 0.5) * PITCH, 0)
        project.opening(slab, f"Opening {index + 1}", project.extrusion(profile, THICKNESS), at)
    project.close()
