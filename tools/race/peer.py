"""Times an engine that has a Python package, in a process of its own.

    python peer.py ENGINE MODEL RUNS < {"hosts": [ID...], "all": false}

The last line printed is {"seconds": ..., "version": ..., "volumes": {ID: cubic metres}}. The clock runs from the file
on disk to meshes in memory; loading the engine is not timed.
"""

import json
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

import numpy as np

# For each element, its vertices as f64 triples and its triangles as triples of 32-bit indices.
Meshes = dict[int, tuple[bytes, bytes]]
Engine = Callable[[Path, list[int] | None], Meshes]
LONG_RUN_SECONDS = 2  # such a run is not repeated


def ifc_lite() -> tuple[Engine, str]:
    import ifclite_geom

    def tessellate(model: Path, ids: list[int] | None) -> Meshes:
        found = ifclite_geom.geometry_data_buffers(model.read_bytes(), None, None if ids is None else set(ids))
        return {number: (element["vertices"], element["faces"]) for number, element in found["elements"].items()}

    return tessellate, version("ifclite-geom")


def ifcopenshell_on(kernel: str) -> tuple[Engine, str]:
    # Its own annotations are partial, and leave out the hybrid kernels.
    ifcopenshell, geom = import_module("ifcopenshell"), import_module("ifcopenshell.geom")

    def tessellate(model: Path, ids: list[int] | None) -> Meshes:
        file = ifcopenshell.open(str(model))
        settings = geom.settings()
        settings.set("no-normals", True)
        if ids is None:
            chosen = {"exclude": ["IfcOpeningElement"]}
        else:
            chosen = {"include": [file.by_id(number) for number in ids]}
        shapes = geom.iterator(settings, file, os.cpu_count() or 1, geometry_library=kernel, **chosen)
        meshes = {}
        more = shapes.initialize()
        while more:
            shape = shapes.get()
            meshes[shape.id] = (shape.geometry.verts_buffer, shape.geometry.faces_buffer)
            more = shapes.next()
        return meshes

    return tessellate, version("ifcopenshell")


ENGINES: dict[str, Callable[[], tuple[Engine, str]]] = {
    "ifc-lite": ifc_lite,
    "ifcopenshell": partial(ifcopenshell_on, "hybrid-manifold-opencascade"),
    "ifcopenshell-occ": partial(ifcopenshell_on, "opencascade"),
}


def volume(vertices: bytes, triangles: bytes) -> float:
    points = np.frombuffer(vertices, np.float64).reshape(-1, 3)
    corners = (points - points[:1])[np.frombuffer(triangles, np.uint32).reshape(-1, 3)]
    return abs(float(np.linalg.det(corners).sum())) / 6


def main() -> None:
    name, model, runs = sys.argv[1:]
    request = json.load(sys.stdin)
    tessellate, release = ENGINES[name]()
    times: list[float] = []
    while len(times) < int(runs) and min(times, default=0) < LONG_RUN_SECONDS:
        start = time.perf_counter()
        meshes = tessellate(Path(model), None if request["all"] else request["hosts"])
        times.append(time.perf_counter() - start)
    volumes = {host: volume(*meshes[host]) for host in request["hosts"] if host in meshes}
    print(json.dumps({"seconds": min(times), "version": release, "volumes": volumes}))


if __name__ == "__main__":
    main()
