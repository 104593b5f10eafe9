"""Reads jamb's STEP output with OpenCASCADE and checks every host in it.

    pip install cadquery-ocp-novtk
    python tools/check_step.py --jamb target/release/jamb MODEL_OR_FOLDER...

A closed host passes when OpenCASCADE reads its file without an error and finds as many solids as jamb wrote, all
valid, in the place that jamb's OBJ output has them, and with the volume that jamb's report states. `--expected` adds
volumes from another source: a JSON object that lists, under each model's stem, {"guid", "volume": [m3, margin]}.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer

Record = dict[str, Any]
Box = list[float]

MILLIMETRES = 1000.0
# OpenCASCADE's volume must agree with that of jamb's B-rep to this share.
VOLUME_SHARE = 1e-6
# jamb's modelling tolerance and chord error, in metres: how far corners and meshes may be from the true faces.
TOLERANCE = 5e-5
CHORD_ERROR = 1e-3


def failures(checks: Any) -> Iterator[str]:
    checks.Start()
    while checks.More():
        check = checks.Value()
        yield from (check.CFail(index + 1) for index in range(check.NbFails()))
        checks.Next()


def read_step(path: Path) -> tuple[dict[str, list[Any]], list[str]]:
    """The shapes under each product id, and the reader's errors."""
    reader = STEPControl_Reader()
    if reader.ReadFile(str(path)) != IFSelect_RetDone:
        return {}, ["the file cannot be read"]
    shapes = defaultdict(list)
    for number in range(1, reader.NbRootsForTransfer() + 1):
        product = reader.RootForTransfer(number).Formation().OfProduct().Id().ToCString()
        if reader.TransferRoot(number):
            shapes[product].append(reader.Shape(reader.NbShapes()))
    process = reader.WS().TransferReader().TransientProcess()
    transfer_errors = failures(process.CheckList(True)) if process else ()
    return shapes, [*failures(reader.WS().ModelCheckList()), *transfer_errors]


def mesh_boxes(path: Path) -> dict[str, Box]:
    """The least and then the greatest coordinates of each object in an OBJ file."""
    points: dict[str, list[list[float]]] = defaultdict(list)
    name = ""
    for line in path.read_text().splitlines():
        if line.startswith("o "):
            name = line[2:]
        elif line.startswith("v "):
            points[name].append([float(word) for word in line.split()[1:4]])
    return {
        name: [pick(axis) for pick in (min, max) for axis in zip(*each, strict=True)] for name, each in points.items()
    }


def solids_of(shapes: list[Any]) -> Iterator[Any]:
    for shape in shapes:
        explorer = TopExp_Explorer(shape, TopAbs_SOLID)
        while explorer.More():
            yield explorer.Current()
            explorer.Next()


def volume_and_area(solid: Any) -> tuple[float, float]:
    volume, area = GProp_GProps(), GProp_GProps()
    BRepGProp.VolumeProperties_s(solid, volume, 1e-10)
    BRepGProp.SurfaceProperties_s(solid, area)
    return volume.Mass() / MILLIMETRES**3, area.Mass() / MILLIMETRES**2


def box_of(solids: list[Any]) -> Box:
    box = Bnd_Box()
    for solid in solids:
        BRepBndLib.AddOptimal_s(solid, box, False, False)
    return [value / MILLIMETRES for corner in (box.CornerMin(), box.CornerMax()) for value in corner.Coord()]


def fault_of(hosts: list[Record], shapes: list[Any], box: Box | None, expected: Record | None) -> str | None:
    """What is wrong with the shapes of the hosts that have one GlobalId."""
    if any(host.get("brep", {}).get("status") != "closed" for host in hosts):
        return "jamb made no closed B-rep"
    solids = list(solids_of(shapes))
    written = sum(host["brep"]["solid_count"] for host in hosts)
    if len(solids) != written:
        return f"{len(solids)} solids were read, {written} written"
    if not all(BRepCheck_Analyzer(solid).IsValid() for solid in solids):
        return "a solid is invalid"
    measures = [volume_and_area(solid) for solid in solids]
    volume, area = sum(each[0] for each in measures), sum(each[1] for each in measures)
    stated = sum(host["brep"]["volume"] for host in hosts)
    is_exact = any(host["brep"]["curved_face_count"] for host in hosts)
    wanted = [
        ("the B-rep", stated, stated * VOLUME_SHARE),
        ("the mesh", sum(host["net_volume"] for host in hosts), area * (CHORD_ERROR if is_exact else TOLERANCE)),
    ]
    if expected:
        wanted.append(("the expected value", expected["volume"][0], expected["volume"][1]))
    for source, value, margin in wanted:
        if abs(volume - value) > margin:
            return f"the volume is {volume:.9g} m3, but {value:.9g} by {source}"
    if box and max(abs(a - b) for a, b in zip(box, box_of(solids), strict=True)) > 3 * CHORD_ERROR:
        return "the solids are not where the mesh is"
    return None


def check_model(jamb: str, model: Path, expected: list[Record], tally: Counter[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        step, obj, report = (Path(folder, name) for name in ("out.step", "out.obj", "report.json"))
        for arguments in (["-o", str(step), "--report", str(report)], ["-o", str(obj)]):
            run = subprocess.run([jamb, "cut", str(model), *arguments], capture_output=True, text=True, check=False)
            if run.returncode not in (0, 1):
                print(f"{model.name}: jamb failed: {run.stderr.strip()}")
                tally["bad files"] += 1
                return
        shapes, errors = read_step(step)
        boxes = mesh_boxes(obj)
        hosts = json.loads(report.read_text())["hosts"]
    for error, count in Counter(errors).items():
        print(f"{model.name}: read error ({count}): {error}")
    tally["bad files"] += bool(errors)

    by_id = defaultdict(list)
    for host in hosts:
        by_id[host["global_id"]].append(host)
    volumes = {row["guid"]: row for row in expected if row.get("volume")}
    for global_id, group in by_id.items():
        # A host that is closed but for its B-rep counts, and fails.
        errors = [each["code"] for host in group for each in host["diagnostics"] if each["severity"] == "error"]
        if any(host["net_volume"] is None for host in group) or set(errors) - {"brep-failed"}:
            continue
        fault = fault_of(group, shapes.get(global_id, []), boxes.get(global_id), volumes.get(global_id))
        tally["closed hosts"] += len(group)
        tally["right"] += 0 if fault else len(group)
        tally.update(host["brep"]["geometry"] for host in group if "brep" in host)
        if fault:
            print(f"{model.name}: #{group[0]['id']} {global_id}: {fault}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("models", nargs="+", type=Path, help="IFC files, or folders of them")
    parser.add_argument("--jamb", default="jamb", help="the command to test")
    parser.add_argument("--expected", type=Path, help="volumes from another source")
    parser.add_argument("--least", type=float, default=100, help="the percentage of closed hosts that must pass")
    options = parser.parse_args()
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)

    expected = json.loads(options.expected.read_text()) if options.expected else {}
    models = [each for path in options.models for each in (sorted(path.glob("*.ifc")) if path.is_dir() else [path])]
    tally: Counter[str] = Counter()
    for model in models:
        check_model(options.jamb, model, expected.get(model.stem, []), tally)
    right, total = tally["right"], tally["closed hosts"]
    print(f"{len(models)} models, {tally['bad files']} with errors; {right} of {total} closed hosts are right")
    print(f"{tally['planar']} planar, {tally['exact']} with exact curved faces, {tally['faceted']} left faceted")
    return 0 if total and not tally["bad files"] and right * 100 >= options.least * total else 1


if __name__ == "__main__":
    sys.exit(main())
