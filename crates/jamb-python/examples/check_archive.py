"""Checks every model in a folder on a Dask cluster, and prints a line for each.

    python check_archive.py FOLDER                        # on this machine's cores
    python check_archive.py FOLDER --scheduler ADDRESS    # on a cluster whose workers have jamb-ifc and see FOLDER

The exit status is the command's: 0 if all pass, 1 if a model does not, 2 if one is unusable.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from distributed import Client, LocalCluster, as_completed

import jamb_ifc

SUFFIXES = {".ifc", ".ifczip", ".ifcxml"}


def check_model(path: Path) -> jamb_ifc.Check | jamb_ifc.JambError:
    """Runs on a worker. Dask already keeps every core busy, so each model takes one thread."""
    try:
        return jamb_ifc.open(path, threads=1).check()
    except jamb_ifc.JambError as error:
        return error


def check_folder(client: Client, folder: Path) -> Iterator[tuple[Path, jamb_ifc.Check | jamb_ifc.JambError]]:
    """Each model's result as soon as it is ready. The largest start first, so that none is left to run alone."""
    paths = [path for path in folder.resolve().rglob("*") if path.suffix.lower() in SUFFIXES and path.is_file()]
    paths.sort(key=lambda path: path.stat().st_size, reverse=True)
    pending = dict(zip(client.map(check_model, paths, pure=False), paths, strict=True))
    for future in as_completed(pending):
        yield pending.pop(future), future.result()


def report(client: Client, folder: Path) -> int:
    """Prints a line for each model, and returns the exit status."""
    status = 0
    for path, result in check_folder(client, folder):
        if isinstance(result, jamb_ifc.JambError):
            print(result, file=sys.stderr)
            status = 2
        else:
            print(f"{path}: {len(result.failures)} of {len(result.fillings)} fillings fail")
            status = max(status, 0 if result.passed else 1)
    return status


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--scheduler", help="the address of a running cluster")
    arguments = parser.parse_args()
    if not arguments.folder.is_dir():
        parser.error(f"{arguments.folder} is not a folder")
    if arguments.scheduler:
        with Client(arguments.scheduler) as client:
            return report(client, arguments.folder)
    # Without a dashboard the scheduler still serves HTTP, and on every interface unless it is given one.
    options = {"dashboard": False}
    local = LocalCluster(host="127.0.0.1", dashboard_address="127.0.0.1:0", scheduler_kwargs=options)
    with local, Client(local) as client:
        return report(client, arguments.folder)


if __name__ == "__main__":
    sys.exit(main())
