"""Put the repository's address in its places, and check a release's tag.

It needs nothing but Python, so that a workflow can run it without setting anything up.
"""

import argparse
import json
from pathlib import Path
import re
import sys

ROOT = Path(__file__).parents[1]
INTEGRATION = Path("custom_components", "lg_rs232")

# As a browser shows it, or as git clones it.
_ADDRESS = re.compile(
    r"(?:https://|git@)?github\.com[/:]([A-Za-z0-9-]+)/([\w.-]+?)(?:\.git)?/?", re.ASCII
)
_THIS_REPOSITORY = r"\[this repository\]\(.*?\)|this repository"


def _replace(path: Path, pattern: str, text: str) -> None:
    changed, count = re.subn(pattern, text, path.read_text())
    if not count:
        sys.exit(f"{path.name} has no place for the address.")
    path.write_text(changed)


def set_address(root: Path, typed: str, codeowner: str | None = None) -> None:
    """Write the address, in place of the example or of an earlier one."""
    if not (found := _ADDRESS.fullmatch(typed.strip())):
        sys.exit("Give the address as https://github.com/OWNER/NAME.")
    owner = (codeowner or found[1]).removeprefix("@")
    if not re.fullmatch(r"[A-Za-z0-9-]+(/[\w-]+)?", owner, re.ASCII):
        sys.exit("Give the code owner as a name on GitHub.")
    address = f"https://github.com/{found[1]}/{found[2]}"
    for key, value in (
        ("codeowners", [f"@{owner}"]),
        ("documentation", address),
        ("issue_tracker", f"{address}/issues"),
    ):
        line = f'"{key}": {json.dumps(value)},'
        _replace(root / INTEGRATION / "manifest.json", f'"{key}": .*', line)
    scale = root / INTEGRATION / "quality_scale.yaml"
    _replace(scale, r"integration-owner:.*(\n    .*)*", "integration-owner: done")
    for page in ("README.md", "docs/install.md", "docs/first-hour.md"):
        _replace(root / page, _THIS_REPOSITORY, f"[this repository]({address})")


def check_tag(root: Path, tag: str) -> None:
    """Exit unless a tag is the manifest's version, with or without a v."""
    version = json.loads((root / INTEGRATION / "manifest.json").read_text())["version"]
    if tag.removeprefix("v") != version:
        sys.exit(f"The tag is {tag}, but the manifest has {version}.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    jobs = parser.add_subparsers(dest="job", required=True)
    addressing = jobs.add_parser("set-address", help="write the repository's address")
    addressing.add_argument("address")
    addressing.add_argument("--codeowner", help="default: the repository's owner")
    jobs.add_parser("check-tag", help="check a release's tag").add_argument("tag")
    arguments = parser.parse_args()
    if arguments.job == "check-tag":
        check_tag(ROOT, arguments.tag)
    else:
        set_address(ROOT, arguments.address, arguments.codeowner)
