"""Race jamb against other IFC engines on your own models, and see how far their volumes agree.

    cargo build --release
    pip install numpy ifclite-geom ifcopenshell
    npm install --no-save web-ifc
    python tools/compare_engines.py FOLDER_OR_MODEL... [--all | --check | --wasm]

jamb is timed as a whole process, from its start to a written GLB. A peer is timed from the file on disk to meshes in
memory, without its start-up, and is told which elements are hosts. Each time is the best of several runs.

A host agrees if its volume is within 2% of jamb's; neither is taken to be right. The ratio is against the fastest peer
that agrees on at least 80% of the hosts. A peer that is not installed is named and left out.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from race.process import DEFAULT_JAMB, NoResultError, best_of, run_jamb

TOOLS = Path(__file__).resolve().parent
PEERS = ("ifc-lite", "web-ifc", "ifcopenshell", "ifcopenshell-occ")
VOLUME_SHARE, VOLUME_FLOOR = 0.02, 1e-6
LEAST_AGREEMENT = 0.8


@dataclass
class Answer:
    seconds: float
    version: str
    volumes: dict[str, float]

    def agreement(self, ours: dict[int, float | None]) -> tuple[int, int]:
        """On how many of the hosts that have a volume the peer agrees, and how many those are."""
        solid = {host: volume for host, volume in ours.items() if volume is not None}
        agrees = [
            abs(self.volumes.get(str(host), 0) - v) <= VOLUME_SHARE * v + VOLUME_FLOOR for host, v in solid.items()
        ]
        return sum(agrees), len(agrees)


def ask(peer: str, model: Path, hosts: list[int], args: argparse.Namespace) -> Answer:
    script = (
        ["node", TOOLS / "race/web_ifc.js"] if peer == "web-ifc" else [sys.executable, TOOLS / "race/peer.py", peer]
    )
    command = [*map(str, script), str(model), str(args.peer_runs)]
    request = json.dumps({"hosts": hosts, "all": args.all})
    try:
        done = subprocess.run(command, input=request, capture_output=True, text=True, timeout=args.timeout)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise NoResultError(str(error) if isinstance(error, OSError) else f"over {args.timeout} s") from None
    if done.returncode != 0:
        causes = [line for line in done.stderr.splitlines() if "Error" in line]
        raise NoResultError(causes[-1].strip()[:200] if causes else f"exit {done.returncode}")
    return Answer(**json.loads(done.stdout.splitlines()[-1]))


def race_cut(model: Path, scratch: Path, args: argparse.Namespace) -> float:
    """How many times faster jamb is than the fastest peer."""
    run_jamb(args.jamb, "cut", model, "--report", scratch / "report.json")
    hosts = json.loads((scratch / "report.json").read_text(encoding="utf-8"))["hosts"]
    volumes = {host["id"]: host["net_volume"] for host in hosts}
    if not hosts and not args.all:
        raise NoResultError("no element has an opening")
    ours = best_of(args.runs, args.jamb, "cut", model, "-o", scratch / "out.glb", *["--all"] * args.all).seconds
    print(f"  {'jamb':28} {ours * 1e3:9.1f} ms  {len(hosts)} hosts", flush=True)
    times = []
    for peer in args.peers:
        try:
            answer = ask(peer, model, list(volumes), args)
        except NoResultError as error:
            print(f"  {peer:28} no result: {error}", flush=True)
            continue
        agreed, compared = answer.agreement(volumes)
        label = f"{peer} {answer.version}"
        print(f"  {label:28} {answer.seconds * 1e3:9.1f} ms  {agreed} of {compared} volumes agree", flush=True)
        if agreed >= LEAST_AGREEMENT * compared:
            times.append(answer.seconds)
    if not times:
        raise NoResultError("no peer finished it and agreed")
    return min(times) / ours


def race_check(model: Path, scratch: Path, args: argparse.Namespace) -> float:
    """How many times longer the check takes than cutting the same shapes."""
    cut = best_of(args.runs, args.jamb, "cut", model, "--with", "fillings", "-o", scratch / "out.glb").seconds
    check = best_of(args.runs, args.jamb, "check", model).seconds
    print(f"  check {check * 1e3:.1f} ms, cut --with fillings {cut * 1e3:.1f} ms")
    return check / cut


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("models", type=Path, nargs="+", metavar="FOLDER_OR_MODEL")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--all", action="store_true", help="every engine meshes every element")
    mode.add_argument("--check", action="store_true", help="time `jamb check` against `jamb cut --with fillings`")
    mode.add_argument("--wasm", action="store_true", help="race the npm package against web-ifc, by compare_wasm.js")
    parser.add_argument("--jamb", type=Path, default=DEFAULT_JAMB)
    parser.add_argument("--peers", nargs="+", choices=PEERS, default=PEERS[:3])
    parser.add_argument("--runs", type=int, default=7, help="runs of jamb (default: 7)")
    parser.add_argument("--peer-runs", type=int, default=3, help="runs of each peer (default: 3)")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for a peer on one model (default: 120)")
    args = parser.parse_args()
    found = (sorted(path.rglob("*.[iI][fF][cC]")) if path.is_dir() else [path] for path in args.models)
    args.models = [model for models in found for model in models]
    if not args.models or min(args.runs, args.peer_runs) < 1:
        parser.error("it takes at least one .ifc file and one run")
    if not args.wasm and not args.jamb.is_file():
        parser.error(f"{args.jamb} is missing; run `cargo build --release`, or give --jamb")
    return args


def main() -> int:
    args = parse_arguments()
    if args.wasm:
        return subprocess.run(["node", TOOLS / "compare_wasm.js", *args.models]).returncode
    race, words = (race_check, "times the cut") if args.check else (race_cut, "times as fast as the fastest peer")
    ratios = []
    with tempfile.TemporaryDirectory() as scratch:
        for model in args.models:
            print(model, flush=True)
            try:
                ratios.append(race(model, Path(scratch), args))
                print(f"  {ratios[-1]:.1f} {words}")
            except NoResultError as error:
                print(f"  left out: {error}")
    if not ratios:
        print("no model was raced")
        return 1
    mean, spread = statistics.geometric_mean(ratios), f"{min(ratios):.1f} to {max(ratios):.1f}"
    print(f"{mean:.1f} {words} (geometric mean over {len(ratios)} of {len(args.models)} models; {spread})")
    return 0


if __name__ == "__main__":
    sys.exit(main())
