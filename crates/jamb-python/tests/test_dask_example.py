import shutil
import subprocess
import sys
from pathlib import Path

import jamb_ifc

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "check_archive.py"


def test_a_folder_is_checked_on_a_local_cluster_and_a_bad_file_spares_the_rest(sample, tmp_path):
    (tmp_path / "site").mkdir()
    copies = [shutil.copy(sample, tmp_path / name) for name in ("a.ifc", "site/b.IFC")]
    (tmp_path / "bad.ifc").write_text("not IFC")
    done = subprocess.run([sys.executable, EXAMPLE, tmp_path], capture_output=True, text=True, timeout=300)

    check = jamb_ifc.open(sample).check()
    counts = f"{len(check.failures)} of {len(check.fillings)} fillings fail"
    assert sorted(done.stdout.splitlines()) == [f"{path.resolve()}: {counts}" for path in copies]
    assert "bad.ifc" in done.stderr
    assert done.returncode == 2
