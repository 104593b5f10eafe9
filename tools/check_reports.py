"""Reads the reports of `jamb check` with independent readers, and holds each against the JSON report.

    pip install bcf-client jsonschema pillow playwright
    python tools/check_reports.py --jamb target/release/jamb [--picture docs/images/report.png]

The JSON goes through jsonschema, the CSV through Python's reader, the BCF through bcf-client and Pillow, and the HTML
through the Chromium on PATH. The model is the sample building, once as it is and once with a hostile name.
"""

from __future__ import annotations

import argparse
import csv
import io
import json
import math
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import jsonschema
from bcf.bcfxml import load
from PIL import Image
from playwright.sync_api import Page, sync_playwright

Record = dict[str, Any]

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "test-models" / "sample-building.ifc"
SCHEMA = ROOT / "crates" / "jamb-export" / "src" / "report" / "report.schema.json"
HOSTILE_NAME = '=1+1,"</td></script><img src=x onerror=alert(1)>&amp;]]>'
FORMATS = ("json", "csv", "bcf", "html")
QUIET_CHROMIUM = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def expect(condition: object, what: str) -> None:
    if not condition:
        sys.exit(f"wrong: {what}")


def write_reports(jamb: Path, model: Path, stem: Path) -> dict[str, Path]:
    paths = {suffix: stem.with_suffix(f".{suffix}") for suffix in FORMATS}
    for path in paths.values():
        done = subprocess.run([jamb, "check", model.name, "-o", path], cwd=model.parent, capture_output=True, text=True)
        expect(done.returncode == 1, f"exit status {done.returncode} for a model with misfits: {done.stderr}")
    return paths


def check_json(path: Path) -> Record:
    schema, report = (json.loads(file.read_text(encoding="utf-8")) for file in (SCHEMA, path))
    jsonschema.Draft202012Validator.check_schema(schema)
    # The published schema lets later versions add fields. Here it must name every field that is written.
    for definition in [schema, *schema["$defs"].values()]:
        if "properties" in definition:
            definition["additionalProperties"] = False
    jsonschema.validate(report, schema)
    return dict(report)


def failures(report: Record) -> list[Record]:
    found = [fit for fit in report["fillings"] if fit["passes"] is False]
    expect(found, "the sample's misfits are not found")
    return found


def check_csv(path: Path, report: Record) -> None:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, strict=True))
    expect(all(None not in row and None not in row.values() for row in rows), "CSV rows differ in length")
    expected = [(fit["filling"]["global_id"], fit["verdict"]) for fit in report["fillings"]]
    expected += [(finding["element"]["global_id"], finding["code"]) for finding in report["findings"]]
    expect([(row["global_id"], row["result"]) for row in rows] == expected, "the CSV and the JSON differ")
    expect(not any(cell.lstrip().startswith(("=", "+", "@")) for row in rows for cell in row.values()), "a formula")


def check_bcf(path: Path, report: Record) -> set[str]:
    """Returns the ids of the topics."""
    archive: Any = load(path)
    expect(archive.version.version_id == "2.1", "the BCF version")
    waiting = {fit["filling"]["global_id"]: fit for fit in failures(report)}
    for topic in archive.topics.values():
        (view,) = topic.viewpoints.values()
        selected = [component.ifc_guid for component in view.visualization_info.components.selection.component]
        fit = waiting.pop(selected[0])
        expect(fit["host"]["global_id"] in selected, "the host is not selected")
        expect(fit["filling"]["name"] in topic.topic.title, "the title lacks the filling's name")

        camera = view.visualization_info.perspective_camera
        eye, direction = ((point.x, point.y, point.z) for point in (camera.camera_view_point, camera.camera_direction))
        distance = math.dist(eye, fit["witness"])
        aim = [start + step * distance for start, step in zip(eye, direction, strict=True)]
        expect(math.dist(aim, fit["witness"]) < 0.001, "the camera is not on the fault")

        colours: Any = Image.open(io.BytesIO(view.snapshot)).convert("RGB").getcolors(1 << 24)
        red = sum(count for count, (r, g, b) in colours if r > 2 * max(g, b))
        expect(red > 50, "the snapshot shows no offending part")
    expect(not waiting, "a failure has no topic")
    return set(archive.topics)


def check_html(page: Page, path: Path, report: Record) -> None:
    trouble: list[str] = []
    page.on("pageerror", lambda error: trouble.append(error.message))
    page.on("console", lambda message: trouble.append(message.text))
    page.on("request", lambda request: trouble.append(request.url) if request.url != path.as_uri() else None)
    page.goto(path.as_uri())

    def column(name: str) -> list[str]:
        position = page.locator("#fillings th").all_inner_texts().index(name) + 1
        return page.locator(f"#fillings tbody tr:visible td:nth-child({position})").all_inner_texts()

    fits, failed = report["fillings"], failures(report)
    expect(sorted(column("Name")) == sorted(fit["filling"]["name"] for fit in fits), "the table's names")
    expect(page.locator("img").count() == 0, "a name became markup")
    for fit in failed:
        article = page.locator("article", has_text=fit["filling"]["global_id"])
        length = fit["distance"] if fit["verdict"] == "outside" else fit["depth"]
        labels = article.locator(".fault text").all_text_contents()
        expect(labels and set(labels) == {f"{round(length * 1000, 1):g} mm"}, f"the dimensions {labels}")
        for figure in article.locator("figure").all()[:2]:
            pixels: Any = Image.open(io.BytesIO(figure.screenshot())).convert("RGB").getcolors(1 << 24)
            expect(any(r > 1.5 * max(g, b) for _, (r, g, b) in pixels), "a drawing marks no offending part")

    page.select_option("#verdict", "clash")
    expect(column("Verdict") == ["clash"] * report["counts"]["clash"], "the filter by verdict")
    page.select_option("#verdict", "")
    page.fill("#search", fits[0]["filling"]["global_id"])
    expect(column("GlobalId") == [fits[0]["filling"]["global_id"]], "the filter by text")
    page.fill("#search", "")
    for descending in (False, True):
        page.get_by_role("button", name="Overhang").click()
        lengths = [float(cell) for cell in column("Overhang")]
        expect(len(lengths) == len(fits) and lengths == sorted(lengths, reverse=descending), "the sort by overhang")
    expect(not trouble, f"the page reports or loads {trouble}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jamb", type=Path, default=ROOT / "target" / "release" / "jamb")
    parser.add_argument("--picture", type=Path, help="save a picture of the top of the HTML report")
    arguments = parser.parse_args()
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    expect(chromium, "there is no Chromium on PATH")

    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        hostile = Path(folder) / "hostile.ifc"
        hostile.write_text(SAMPLE.read_text().replace("'Kitchen window'", f"'{HOSTILE_NAME}'"))
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
        topics = []
        for model in (SAMPLE, hostile):
            paths = write_reports(arguments.jamb.resolve(), model, Path(folder) / model.stem)
            report = check_json(paths["json"])
            check_csv(paths["csv"], report)
            topics.append(check_bcf(paths["bcf"], report))
            check_html(browser.new_page(), paths["html"], report)
            if arguments.picture and model == SAMPLE:
                page = browser.new_page(viewport={"width": 1000, "height": 884})
                page.goto(paths["html"].as_uri())
                Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(128).save(arguments.picture)
        expect(any(fit["filling"]["name"] == HOSTILE_NAME for fit in failures(report)), "the hostile name is unused")
        expect(topics[0] == topics[1], "topic ids changed with a name")
    print(f"JSON, CSV, BCF and HTML agree on {len(report['fillings'])} fillings and {len(topics[0])} failures")


if __name__ == "__main__":
    main()
