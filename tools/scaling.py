"""Measure how `jamb cut` scales with openings, file size and threads, on generated models.

    cargo build --release
    python tools/scaling.py [--models FOLDER] [--only slabs|sizes|threads]

Each time is the best of several runs of the whole process, writing a GLB. The models take 1.1 GB and a few minutes to
write; with --models they are kept there for the next run.
"""

import argparse
import itertools
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from race.process import DEFAULT_JAMB, Cost, NoResultError, best_of

GENERATOR = Path(__file__).with_name("generate_model.py")
OPENINGS = (256, 2_500, 25_000)


@dataclass
class Bench:
    jamb: Path
    models: Path
    out: Path
    runs: int
    megabytes: int

    def model(self, *recipe: str) -> Path:
        path = self.models / ("-".join(word.strip("-") for word in recipe) + ".ifc")
        if not path.exists():
            subprocess.run([sys.executable, GENERATOR, *recipe, path], check=True)
        return path

    def cut(self, model: Path, *flags: str) -> Cost:
        cost = best_of(self.runs, self.jamb, "cut", model, "-o", self.out, *flags)
        print(f"  {' '.join([model.name, *flags]):45} {cost.seconds * 1e3:9.1f} ms", flush=True)
        return cost

    def slabs(self) -> None:
        for shape, flags in (("square", []), ("round", ["--round"])):
            times = {
                count: self.cut(self.model("slab", "--openings", str(count), *flags)).seconds for count in OPENINGS
            }
            for few, many in itertools.pairwise(OPENINGS):
                print(f"{many} {shape} openings take {times[many] / times[few]:.1f} times as long as {few}")

    def sizes(self) -> None:
        times = []
        for megabytes in (self.megabytes, 10 * self.megabytes):
            model = self.model("large", "--megabytes", str(megabytes))
            cost = self.cut(model)
            times.append(cost.seconds)
            print(f"{megabytes} MB: peak memory is {cost.peak_bytes / model.stat().st_size:.2f} times the file's size")
        print(f"{10 * self.megabytes} MB take {times[1] / times[0]:.1f} times as long as {self.megabytes} MB")

    def threads(self) -> None:
        model = self.model("large", "--megabytes", str(self.megabytes))
        # Taking turns keeps a change in the machine's load from counting for one side.
        turns = [[self.cut(model, "--threads", count).seconds for count in ("1", "2")] for _ in range(3)]
        one, two = map(min, zip(*turns, strict=True))
        print(f"two threads are {one / two:.2f} times as fast as one")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--jamb", type=Path, default=DEFAULT_JAMB)
    parser.add_argument("--models", type=Path, help="where to keep the generated models")
    parser.add_argument("--only", choices=("slabs", "sizes", "threads"))
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument(
        "--megabytes", type=int, default=100, help="the smaller model; the larger has ten times as many"
    )
    args = parser.parse_args()
    if not args.jamb.is_file():
        parser.error(f"{args.jamb} is missing; run `cargo build --release`, or give --jamb")
    if min(args.runs, args.megabytes) < 1:
        parser.error("--runs and --megabytes must be at least 1")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(args.jamb, args.models or Path(scratch), Path(scratch, "out.glb"), args.runs, args.megabytes)
        bench.models.mkdir(parents=True, exist_ok=True)
        try:
            for measure in (bench.slabs, bench.sizes, bench.threads):
                if args.only in (None, measure.__name__):
                    measure()
        except NoResultError as error:
            print(f"jamb gave no result: {error}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
