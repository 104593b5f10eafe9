from collections.abc import Sequence
from typing import Self, TypeAlias, final

__all__ = ["VERSION", "Model"]

VERSION: str

# An item's id, vertices (float64), triangles (uint32) and colour.
_PackedItem: TypeAlias = tuple[int, bytearray, bytearray, list[float] | None]
# An element's JSON, and its items.
_Packed: TypeAlias = tuple[str, list[_PackedItem]]

@final
class Model:
    def __new__(
        cls,
        source: bytes | str,
        name: str | None,
        precision: tuple[float | None, float | None, int | None, int | None],
        threads: int,
    ) -> Self: ...
    def schema(self) -> str: ...
    def diagnostics(self) -> str: ...
    def find(self, global_id: str) -> int | None: ...
    def cut(self, fillings: bool, openings: bool, all: bool) -> list[_Packed]: ...
    def element(self, id: int, gross: bool, fillings: bool, openings: bool) -> list[_Packed]: ...
    def check(
        self,
        tolerance: float | None,
        strict: bool,
        neighbours: bool,
        ignore: Sequence[str],
        hosts: Sequence[int] | None,
    ) -> tuple[bool, str]: ...
