"""Write an IFC model of our own. It needs only the standard library, and gives the same bytes every time.

python tools/generate_model.py sample test-models/sample-building.ifc
python tools/generate_model.py slab slab.ifc --openings 2500 [--round]
python tools/generate_model.py large large.ifc --megabytes 100
"""

import argparse
from pathlib import Path

from generator.house import write_house
from generator.large import write_large
from generator.slab import write_slab


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    kinds = parser.add_subparsers(dest="kind", required=True)
    sample = kinds.add_parser("sample", help="the sample building")
    slab = kinds.add_parser("slab", help="one slab with a grid of openings")
    slab.add_argument("--openings", type=positive, required=True)
    slab.add_argument("--round", action="store_true", help="round openings instead of square ones")
    large = kinds.add_parser("large", help="office storeys, until the file has the given size")
    large.add_argument("--megabytes", type=positive, required=True)
    for kind in (sample, slab, large):
        kind.add_argument("out", type=Path)
    args = parser.parse_args()

    partial = args.out.with_name(args.out.name + ".tmp")
    try:
        with partial.open("w", encoding="ascii", newline="\n") as out:
            if args.kind == "sample":
                write_house(out)
            elif args.kind == "slab":
                write_slab(out, args.openings, args.round)
            else:
                write_large(out, args.megabytes * 1_000_000)
        partial.replace(args.out)
    except OSError as error:
        parser.exit(2, f"cannot write {args.out}: {error.strerror}\n")
    finally:
        partial.unlink(missing_ok=True)


if __name__ == "__main__":
    main()
