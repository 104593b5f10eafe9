"""Compare `jamb cut --all` with IfcOpenShell, element by element, on a folder of IFC models.

    pip install ifcopenshell numpy
    python tools/compare_shapes.py FOLDER [--jamb target/release/jamb] [--cache DIR] [--only TEXT]

An element agrees when its bounds, its area and, if both meshes enclose one, its volume do. Each difference is
printed with the element's id; neither engine is taken to be right. The exit status is 1 if any element differs.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The engines divide curves differently, which these limits allow for.
BOUNDS_METRES = 0.003
RELATIVE = 0.02
# Products that are no solids of their own.
SKIPPED = ("IfcFeatureElement", "IfcAnnotation", "IfcGrid", "IfcStructuralItem")


@dataclass
class Measures:
    """What is compared. `volume` is None if the mesh encloses none."""

    label: str
    volume: float | None
    area: float
    bounds: list[float]


def measure(label: str, vertices: NDArray[np.float64], triangles: NDArray[np.int64]) -> Measures:
    corners = vertices[triangles]
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    corners = corners - low
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
    area = float(np.linalg.norm(normals, axis=1).sum())
    # Around a volume, the divergence theorem gives the same figure along each axis.
    volumes = (normals * corners.mean(axis=1)).sum(axis=0)
    closed = np.abs(normals.sum(axis=0)).max() <= 1e-6 * area and np.ptp(volumes) <= 1e-4 * abs(volumes.mean())
    return Measures(label, abs(float(volumes.mean())) if closed else None, area, [*low.tolist(), *high.tolist()])


def with_ifcopenshell(model: Path) -> dict[str, Measures]:
    import ifcopenshell.geom

    file = ifcopenshell.open(str(model))
    geom: Any = ifcopenshell.geom  # Its annotations are incomplete.
    settings = geom.settings()
    settings.set("no-normals", True)
    settings.set("mesher-angular-deflection", 0.4)
    elements = [e for e in file.by_type("IfcProduct") if not any(map(e.is_a, SKIPPED))]
    found: dict[str, Measures] = {}
    if not elements:
        return found
    shapes = geom.iterator(settings, file, 1, include=elements)
    more = shapes.initialize()
    while more:
        shape = shapes.get()
        matrix = np.array(shape.transformation.matrix).reshape(4, 4)
        vertices = np.frombuffer(shape.geometry.verts_buffer, np.float64).reshape(-1, 3)
        triangles = np.frombuffer(shape.geometry.faces_buffer, np.int32).reshape(-1, 3).astype(np.int64)
        if len(triangles):
            world = vertices @ matrix[:3, :3] + matrix[3, :3]
            found[shape.guid] = measure(f"#{shape.id} {shape.type}", world, triangles)
        more = shapes.next()
    return found


def reference(model: Path, cache: Path) -> dict[str, Measures] | None:
    """IfcOpenShell's measures, or None if it fails. It runs in a process of its own, since it can crash or hang."""
    stat = model.stat()
    stored = cache / f"{model.name}.{stat.st_size}.{int(stat.st_mtime)}.json"
    if not stored.exists():
        command = [sys.executable, __file__, str(model), "--measure"]
        try:
            stored.write_bytes(subprocess.run(command, check=True, capture_output=True, timeout=900).stdout)
        except subprocess.SubprocessError:
            stored.write_text("null")
    rows = json.loads(stored.read_text())
    return None if rows is None else {guid: Measures(**row) for guid, row in rows.items()}


def with_jamb(jamb: str, model: Path) -> dict[str, Measures]:
    points: list[list[str]] = []
    faces: dict[str, list[list[str]]] = {}
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "all.obj"
        subprocess.run([jamb, "cut", str(model), "--all", "-o", str(out)], check=False, capture_output=True)
        lines = out.read_text(errors="replace").splitlines() if out.exists() else []
    current: list[list[str]] = []
    for line in lines:
        if line.startswith("v "):
            points.append(line.split()[1:4])
        elif line.startswith("f "):
            current.append([corner.partition("/")[0] for corner in line.split()[1:]])
        elif line.startswith("o "):
            current = faces.setdefault(line[2:], [])
    vertices = np.array(points, np.float64)
    return {guid: measure("", vertices, np.array(rows, np.int64) - 1) for guid, rows in faces.items() if rows}


def difference(ours: Measures | None, theirs: Measures) -> tuple[str, str] | None:
    """The first measure that differs and its values, jamb's first."""
    if ours is None:
        return "missing", ""
    shift = max(abs(a - b) for a, b in zip(ours.bounds, theirs.bounds, strict=True))
    if shift > BOUNDS_METRES:
        return "bounds", f"{shift:.4f} m apart"
    if ours.volume and theirs.volume and abs(ours.volume / theirs.volume - 1) > RELATIVE:
        return "volume", f"{ours.volume:.6g} against {theirs.volume:.6g}"
    if abs(ours.area - theirs.area) > RELATIVE * theirs.area:
        return "area", f"{ours.area:.6g} against {theirs.area:.6g}"
    return None


def compare(jamb: str, model: Path, expected: dict[str, Measures], shown: int) -> Counter[str]:
    found = with_jamb(jamb, model)
    counts = Counter({"only in jamb": len(found.keys() - expected.keys())})
    for guid, theirs in expected.items():
        kind, values = difference(found.get(guid), theirs) or ("agree", "")
        counts[kind] += 1
        if kind != "agree" and counts[kind] <= shown:
            print(f"  {model.name} {theirs.label}: {kind} {values}")
    print(f"{model.name}: {dict(+counts)}", flush=True)
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--jamb", default="jamb", help="the command to run")
    parser.add_argument("--cache", type=Path, help="a folder that keeps IfcOpenShell's measures between runs")
    parser.add_argument("--only", default="", help="only models with this text in their name")
    parser.add_argument("--show", type=int, default=3, help="differences to print, per model and kind")
    parser.add_argument("--measure", action="store_true", help=argparse.SUPPRESS)
    args = parser.parse_args()
    if args.measure:
        json.dump({guid: asdict(row) for guid, row in with_ifcopenshell(args.folder).items()}, sys.stdout)
        return 0
    models = sorted(model for model in args.folder.glob("*.ifc") if args.only in model.name)
    if not models:
        parser.error(f"no .ifc file to compare in {args.folder}")
    total: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        cache = args.cache or Path(scratch)
        cache.mkdir(parents=True, exist_ok=True)
        for model in models:
            expected = reference(model, cache)
            if expected is None:
                print(f"{model.name}: IfcOpenShell gave no result")
            else:
                total += compare(args.jamb, model, expected, args.show)
    print(f"all models: {dict(total)}")
    return int(any(total[kind] for kind in ("missing", "bounds", "volume", "area")))


if __name__ == "__main__":
    sys.exit(main())
