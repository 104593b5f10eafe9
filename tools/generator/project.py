"""The project's structure: storeys, elements, their openings and what fills them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TextIO

from .step import ORIGIN, Ref, Step, Vector, X, Z, listed, real


@dataclass(frozen=True)
class Product:
    ref: Ref
    placement: Ref


class Project(Step):
    """A file with one site and one building. Elements belong to the latest storey."""

    def __init__(self, out: TextIO, name: str) -> None:
        super().__init__(out, name)
        units = [self.add(f"IFCSIUNIT(*,.{kind}UNIT.,$,.{unit}.)") for kind, unit in UNITS]
        assignment = self.add(f"IFCUNITASSIGNMENT({listed(units)})")
        model = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{self.axes()},$)")
        self.context = self.add(
            f"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{model},$,.MODEL_VIEW.,$)"
        )
        project = self.rooted("IFCPROJECT", name, f"$,$,$,({model}),{assignment}")
        ground = self.placement()
        site = self.rooted("IFCSITE", "Site", f"$,{ground},$,$,.ELEMENT.,$,$,$,$,$")
        placement = self.placement(ground)
        self.building = Product(self.rooted("IFCBUILDING", name, f"$,{placement},$,$,.ELEMENT.,$,$,$"), placement)
        self.aggregate(project, [site])
        self.aggregate(site, [self.building.ref])
        self.storeys: list[Product] = []
        self.contained: list[Ref] = []
        self.occurrences: dict[Ref, list[Ref]] = {}

    def close(self) -> None:
        self._end_storey()
        self.aggregate(self.building.ref, [storey.ref for storey in self.storeys])
        for kind, occurrences in self.occurrences.items():
            self.rooted("IFCRELDEFINESBYTYPE", None, f"{listed(occurrences)},{kind}")
        super().close()

    def storey(self, name: str, at: Vector, x: Vector = X) -> None:
        self._end_storey()
        placement = self.placement(self.building.placement, at, Z, x)
        ref = self.rooted("IFCBUILDINGSTOREY", name, f"$,{placement},$,$,.ELEMENT.,{real(at[2])}")
        self.storeys.append(Product(ref, placement))

    def _end_storey(self) -> None:
        if self.contained:
            self.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", None, f"{listed(self.contained)},{self.storeys[-1].ref}")
        self.contained = []

    def aggregate(self, whole: Ref, parts: Sequence[Ref]) -> None:
        self.rooted("IFCRELAGGREGATES", None, f"{whole},{listed(parts)}")

    def body(self, items: Sequence[Ref], kind: str = "SweptSolid") -> Ref:
        return self.add(f"IFCSHAPEREPRESENTATION({self.context},'Body','{kind}',{listed(items)})")

    def product(self, kind: str, name: str, placement: Ref, body: Ref | None, rest: str = "$") -> Product:
        """`rest` holds the attributes after the tag."""
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))") if body else "$"
        return Product(self.rooted(kind, name, f"$,{placement},{shape},$,{rest}"), placement)

    def element(
        self, kind: str, name: str, body: Ref | None, at: Vector = ORIGIN, x: Vector = X, rest: str = "$"
    ) -> Product:
        element = self.product(kind, name, self.placement(self.storeys[-1].placement, at, Z, x), body, rest)
        self.contained.append(element.ref)
        return element

    def opening(self, host: Product, name: str, solid: Ref, at: Vector = ORIGIN, label: str = "OPENING") -> Product:
        placement = self.placement(host.placement, at)
        opening = self.product("IFCOPENINGELEMENT", name, placement, self.body([solid]), f".{label}.")
        self.rooted("IFCRELVOIDSELEMENT", None, f"{host.ref},{opening.ref}")
        return opening

    def fill(self, opening: Product, filling: Product) -> None:
        self.contained.append(filling.ref)
        self.rooted("IFCRELFILLSELEMENT", None, f"{opening.ref},{filling.ref}")

    def mapped(self, source: Ref) -> Ref:
        """A body that shows the representation map `source`."""
        operator = self.once(f"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{self.point(ORIGIN)},1.,$)")
        return self.body([self.add(f"IFCMAPPEDITEM({source},{operator})")], "MappedRepresentation")


UNITS = (("LENGTH", "METRE"), ("AREA", "SQUARE_METRE"), ("VOLUME", "CUBIC_METRE"), ("PLANEANGLE", "RADIAN"))
