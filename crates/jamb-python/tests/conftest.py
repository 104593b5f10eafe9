import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def sample():
    return ROOT / "test-models" / "sample-building.ifc"


@pytest.fixture(scope="session")
def large(tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / "large.ifc"
    generator = ROOT / "tools" / "generate_model.py"
    subprocess.run([sys.executable, generator, "large", path, "--megabytes", "5"], check=True)
    return path
