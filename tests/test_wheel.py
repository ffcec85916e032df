import os
import subprocess
import sys
import zipfile

from support import ROOT


def test_the_wheel_alone_can_start_and_build_a_project(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, text=True)

    assert python("-c", "import calcgen.runtime.resources as r; print(r.TEMPLATES)").startswith(str(tmp_path))
    python("-m", "calcgen", "new", "salinan", "--from", "sekolah")
    python("-m", "calcgen", "new", "baru")
    python("-m", "calcgen", "build", "baru")
    assert {"index.html", "baru.pdf"} <= set(os.listdir(tmp_path / "site/baru"))
