"""Writes the IFC schema tables of jamb-parse from the schemas that the ifcopenshell package describes.

Run from anywhere, after `pip install ifcopenshell`: python tools/schema_tables.py
"""

import gzip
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


def type_code(express: Any) -> str:
    """Spells a type, or the declaration of one, in the notation that crates/jamb-parse/src/xml/layout.rs reads."""
    if hasattr(express, "type_of_element"):
        item = type_code(express.type_of_element())
        width = express.bound1() if express.bound1() == express.bound2() else ""
        return f"*{width}{item}"
    if hasattr(express, "declared_type"):
        declared = express.declared_type()
        if not isinstance(declared, str):
            return type_code(declared)
        return {"boolean": "b", "logical": "b", "string": "s", "binary": "s"}.get(declared, "n")
    if express.as_entity():
        return str(express.name())
    return "e" if express.as_enumeration_type() else "?"


def layout_row(declaration: Any) -> list[str]:
    """What ifcXML leaves to the schema: an entity's own attributes and inverses, or what a defined type stands for."""
    entity = declaration.as_entity()
    if entity is None:
        return [] if declaration.as_select_type() else [f"={type_code(declaration)}"]
    row = [f"{attribute.name()}:{type_code(attribute.type_of_attribute())}" for attribute in entity.attributes()]
    inherited = {i.name() for i in entity.supertype().all_inverse_attributes()} if entity.supertype() else set()
    for inverse in entity.all_inverse_attributes():
        if inverse.name() not in inherited:
            other = inverse.entity_reference()
            row.append(f"{inverse.name()}<{other.name()}.{other.attribute_index(inverse.attribute_reference().name())}")
    return row


def layouts_table(schemas: list[Any]) -> str:
    """A line for each name and row, which starts with a digit that has a bit for each schema that it holds in."""
    lines: dict[str, int] = {}
    for bit, schema in enumerate(schemas):
        for declaration in schema.declarations():
            if row := layout_row(declaration):
                line = " ".join([declaration.name(), *row])
                lines[line] = lines.get(line, 0) | 1 << bit
    return "".join(f"{bits} {line}\n" for line, bits in sorted(lines.items()))


def main() -> None:
    schemas = [ifcopenshell.schema_by_name(name) for name in SCHEMAS]
    (SOURCE / "schema" / "kinds.rs").write_text(kinds_table(schemas))
    (SOURCE / "xml" / "layouts.txt.gz").write_bytes(gzip.compress(layouts_table(schemas).encode(), mtime=0))


if __name__ == "__main__":
    main()
