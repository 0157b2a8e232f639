"""Build dist/lg_rs232.zip and a wheel, and check that Home Assistant runs from each."""

import argparse
import json
from pathlib import Path
import shutil
import subprocess
import sys
import sysconfig
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from homeassistant.components.marketplace.utils import validate

from tools.config_dir import INTEGRATION, ROOT

DIST = ROOT / "dist"
UV = ROOT / ".venv" / "uv" / "bin" / "uv"


def _run(*command: object, cwd: Path = ROOT) -> None:
    subprocess.run([str(part) for part in command], cwd=cwd, check=True)


def check_metadata() -> None:
    """Raise unless hacs.json and the manifest pass the Marketplace's validators."""
    hacs = json.loads((ROOT / "hacs.json").read_text())
    for key, value in hacs.items():
        validate.REPOSITORY_MANIFEST_VALUES[key](value)
    manifest = json.loads((INTEGRATION / "manifest.json").read_text())
    for key, validator in validate.INTEGRATION_MANIFEST_VALUES.items():
        validator(manifest[key])
    validate.valid_version(manifest["version"])
    if not validate.VALID_DOMAIN.fullmatch(manifest["domain"]):
        raise ValueError(f"{manifest['domain']} is no valid domain")


def build() -> tuple[Path, Path]:
    """Return the zip and the wheel."""
    shutil.rmtree(DIST, ignore_errors=True)
    DIST.mkdir()
    with ZipFile(archive := DIST / "lg_rs232.zip", "w", ZIP_DEFLATED) as files:
        for path in sorted(INTEGRATION.rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                files.write(path, path.relative_to(INTEGRATION))
    # By way of a source archive, so that no file of an earlier build gets in.
    _run(UV, "build", "--quiet", "--python", sys.executable, "--out-dir", DIST)
    for source in DIST.glob("*.tar.gz"):
        source.unlink()
    return archive, next(DIST.glob("*.whl"))


def _check_runs(python: object, source: object) -> None:
    offline = ROOT / "scripts" / "offline"
    _run(offline, python, "-u", "-m", "tools.demo", "--check", "--source", source)


def _check_installed(requirement: object) -> None:
    """Install with pip into a new environment that borrows Home Assistant from this."""
    with TemporaryDirectory() as name:
        venv = Path(name)
        _run(UV, "venv", "--quiet", "--seed", "--python", sys.executable, venv)
        site = next(venv.glob("lib/*/site-packages"))
        python = venv / "bin" / "python"
        _run(python, "-m", "pip", "install", "--quiet", requirement, cwd=venv)
        (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
        _check_runs(python, "installed")


def main() -> None:
    """Build, and check if asked to."""
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument(
        "--check",
        action="store_true",
        help="run the zip, the wheel and the last commit",
    )
    arguments = parser.parse_args()
    check_metadata()
    archive, wheel = build()
    print(archive.relative_to(ROOT), wheel.relative_to(ROOT), sep="\n")
    if arguments.check:
        print("From the zip:")
        _check_runs(sys.executable, archive)
        for requirement in (wheel.as_uri(), f"git+{ROOT.as_uri()}"):
            print(f"After pip install {requirement}:")
            _check_installed(requirement)


if __name__ == "__main__":
    main()
