"""Writes IFC4 entities in the STEP text format, and the geometry among them. Lengths are metres."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import TextIO

Ref = str  # such as "#12"
Vector = Sequence[float]
GLOBAL_ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
X: Vector = (1, 0, 0)
Z: Vector = (0, 0, 1)
ORIGIN: Vector = (0, 0, 0)


def real(value: float) -> str:
    return f"{round(value, 9) + 0.0:.9f}".rstrip("0")


def listed(values: Iterable[str]) -> str:
    return f"({','.join(values)})"


def reals(values: Vector) -> str:
    return listed(map(real, values))


class Step:
    """An open file. Each method writes an entity and gives its reference."""

    def __init__(self, out: TextIO, name: str) -> None:
        self.out, self.name = out, name
        self.count = self.size = 0
        self.shared: dict[str, Ref] = {}
        out.write(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');\n"
            f"FILE_NAME('{name}','2025-01-01T00:00:00',(''),(''),'jamb','generate_model.py','');\n"
            "FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n"
        )

    def close(self) -> None:
        self.out.write("ENDSEC;\nEND-ISO-10303-21;\n")

    def add(self, record: str) -> Ref:
        self.count += 1
        self.size += self.out.write(f"#{self.count}={record};\n")
        return f"#{self.count}"

    def once(self, record: str) -> Ref:
        """Like `add`, but an equal record is written only once."""
        if record not in self.shared:
            self.shared[record] = self.add(record)
        return self.shared[record]

    def rooted(self, kind: str, name: str | None, rest: str) -> Ref:
        """An entity with a GlobalId; `rest` holds the attributes after its description."""
        bits = int.from_bytes(hashlib.sha256(f"{self.name} {self.count}".encode()).digest()[:16], "big")
        global_id = "".join([GLOBAL_ID_DIGITS[bits >> shift & 63] for shift in range(126, -1, -6)])
        label = "$" if name is None else f"'{name}'"
        return self.add(f"{kind}('{global_id}',$,{label},$,{rest})")

    def point(self, at: Vector) -> Ref:
        return (self.add if any(at) else self.once)(f"IFCCARTESIANPOINT({reals(at)})")

    def direction(self, towards: Vector) -> Ref:
        return self.once(f"IFCDIRECTION({reals(towards)})")

    def axes(self, at: Vector = ORIGIN, z: Vector = Z, x: Vector = X) -> Ref:
        turned = "$,$" if (z, x) == (Z, X) else f"{self.direction(z)},{self.direction(x)}"
        return (self.add if any(at) else self.once)(f"IFCAXIS2PLACEMENT3D({self.point(at)},{turned})")

    def placement(self, parent: Ref = "$", at: Vector = ORIGIN, z: Vector = Z, x: Vector = X) -> Ref:
        return self.add(f"IFCLOCALPLACEMENT({parent},{self.axes(at, z, x)})")

    def _centred(self, at: Vector) -> Ref:
        return self.add(f"IFCAXIS2PLACEMENT2D({self.point(at)},$)")

    def polyline(self, corners: Sequence[Vector]) -> Ref:
        points = [self.point(corner) for corner in corners]
        return self.add(f"IFCPOLYLINE({listed([*points, points[0]])})")

    def circle(self, centre: Vector, radius: float) -> Ref:
        return self.add(f"IFCCIRCLE({self._centred(centre)},{real(radius)})")

    def arch(self, radius: float, bottom: float, spring: float) -> Ref:
        """A closed curve about x = 0: straight from `bottom` to `spring`, with a half circle on top."""
        corners = [(-radius, bottom), (radius, bottom), (radius, spring), (0, spring + radius), (-radius, spring)]
        points = self.add(f"IFCCARTESIANPOINTLIST2D({listed(map(reals, corners))})")
        segments = "IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,1))"
        return self.add(f"IFCINDEXEDPOLYCURVE({points},({segments}),.F.)")

    def profile(self, outer: Ref, *holes: Ref) -> Ref:
        if holes:
            return self.add(f"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},{listed(holes)})")
        return self.add(f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outer})")

    def rectangle(self, centre: Vector, width: float, height: float) -> Ref:
        return self.add(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,{self._centred(centre)},{real(width)},{real(height)})")

    def disc(self, centre: Vector, radius: float) -> Ref:
        return self.add(f"IFCCIRCLEPROFILEDEF(.AREA.,$,{self._centred(centre)},{real(radius)})")

    def extrusion(self, profile: Ref, depth: float, at: Vector = ORIGIN, z: Vector = Z, x: Vector = X) -> Ref:
        return self.add(f"IFCEXTRUDEDAREASOLID({profile},{self.axes(at, z, x)},{self.direction(Z)},{real(depth)})")

    def upright(self, profile: Ref, near: float, far: float) -> Ref:
        """`profile` standing in the XZ plane, from y = `near` to y = `far`."""
        return self.extrusion(profile, far - near, (0, far, 0), (0, -1, 0))

    def box(self, low: Vector, high: Vector) -> Ref:
        centre = ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2)
        base = self.rectangle(centre, high[0] - low[0], high[1] - low[1])
        return self.extrusion(base, high[2] - low[2], (0, 0, low[2]))

    def clipped(self, solid: Ref, at: Vector, normal: Vector, x: Vector) -> Ref:
        """`solid` without what lies on the side that `normal` points to; `x` lies in the plane."""
        plane = self.add(f"IFCPLANE({self.axes(at, normal, x)})")
        half_space = self.add(f"IFCHALFSPACESOLID({plane},.F.)")
        return self.add(f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{half_space})")

    def faceted(self, corners: Sequence[Vector], faces: Iterable[Sequence[int]]) -> Ref:
        points = [self.point(corner) for corner in corners]
        shell = []
        for face in faces:
            loop = self.add(f"IFCPOLYLOOP({listed([points[index] for index in face])})")
            bound = self.add(f"IFCFACEOUTERBOUND({loop},.T.)")
            shell.append(self.add(f"IFCFACE(({bound}))"))
        closed = self.add(f"IFCCLOSEDSHELL({listed(shell)})")
        return self.add(f"IFCFACETEDBREP({closed})")

    def painted(self, item: Ref, colour: Vector) -> Ref:
        """Gives `item` the red, green, blue and transparency of `colour`."""
        rgb = self.once(f"IFCCOLOURRGB($,{','.join(map(real, colour[:3]))})")
        shading = self.once(f"IFCSURFACESTYLESHADING({rgb},{real(colour[3])})")
        style = self.once(f"IFCSURFACESTYLE($,.BOTH.,({shading}))")
        self.add(f"IFCSTYLEDITEM({item},({style}),$)")
        return item
