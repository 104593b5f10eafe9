"""Writes the IFC schema tables of jamb-parse from the schemas that the ifcopenshell package describes.

Run from anywhere, after `pip install ifcopenshell`: python tools/schema_tables.py
"""

from pathlib import Path
from typing import Any

import ifcopenshell

SOURCE = Path(__file__).resolve().parent.parent / "crates" / "jamb-parse" / "src"
SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3_ADD2")


def subtree_spans(schema: Any) -> dict[str, tuple[int, int]]:
    """Gives each entity its depth-first position, from 1, and the size of its subtree."""
    spans: dict[str, tuple[int, int]] = {}

    def visit(entity: Any, position: int) -> int:
        end = position + 1
        for subtype in sorted(entity.subtypes(), key=lambda e: e.name()):
            end = visit(subtype, end)
        spans[entity.name()] = (position, end - position)
        return end

    position = 1
    for entity in schema.entities():
        if entity.supertype() is None:
            position = visit(entity, position)
    return spans


def kinds_table(schemas: list[Any]) -> str:
    """The Rust source that lists every entity with its span in each schema."""
    spans = [subtree_spans(schema) for schema in schemas]
    lines = ["// Written by tools/schema_tables.py; do not edit.", "", "kinds! {"]
    for name in sorted({name for span in spans for name in span}):
        columns = ", ".join("{} {}".format(*span.get(name, (0, 0))) for span in spans)
        lines.append(f"    {name} [{columns}]")
    return "\n".join([*lines, "}", ""])


def main() -> None:
    schemas = [ifcopenshell.schema_by_name(name) for name in SCHEMAS]
    (SOURCE / "schema" / "kinds.rs").write_text(kinds_table(schemas))


if __name__ == "__main__":
    main()
