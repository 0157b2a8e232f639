"""The repository's address reaches each of its places, and a wrong tag is refused."""

import json
import shutil
import subprocess

import pytest

from homeassistant.util.yaml import load_yaml_dict

from tools.publishing import INTEGRATION, ROOT, set_address

ADDRESS = "https://github.com/OWNER/NAME"


@pytest.fixture
def checkout(tmp_path):
    for folder in (INTEGRATION, "docs"):
        ignore = shutil.ignore_patterns("__pycache__", "*.png")
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=ignore)
    shutil.copy(ROOT / "README.md", tmp_path)
    return tmp_path


def texts_of(checkout):
    return [x.read_text() for x in sorted(checkout.rglob("*")) if x.is_file()]


@pytest.mark.parametrize("typed", [f" {ADDRESS}/", "git@github.com:OWNER/NAME.git"])
def test_address_replaces_the_example_and_an_earlier_one(checkout, typed):
    set_address(checkout, "github.com/EARLIER/NAME", "@EARLIER")
    set_address(checkout, typed)
    manifest = json.loads((checkout / INTEGRATION / "manifest.json").read_text())
    assert [manifest[x] for x in ("codeowners", "documentation", "issue_tracker")] == [
        ["@OWNER"],
        ADDRESS,
        f"{ADDRESS}/issues",
    ]
    scale = load_yaml_dict(checkout / INTEGRATION / "quality_scale.yaml")
    assert scale["rules"]["integration-owner"] == "done"
    assert f"[this repository]({ADDRESS})" in (checkout / "README.md").read_text()
    for left_over in (
        "example.com/lg_rs232",
        "/EARLIER",
        "@EARLIER",
        " this repository",
    ):
        assert not any(left_over in text for text in texts_of(checkout))


@pytest.mark.parametrize(
    "typed", [("OWNER/NAME",), (f"{ADDRESS}/issues",), (ADDRESS, 'a"b')]
)
def test_bad_address_changes_nothing(checkout, typed):
    before = texts_of(checkout)
    with pytest.raises(SystemExit, match="Give the"):
        set_address(checkout, *typed)
    assert texts_of(checkout) == before


@pytest.mark.parametrize(("tag", "code"), [("v{}", 0), ("{}", 0), ("v{}1", 1)])
def test_workflow_stops_at_a_tag_that_is_not_the_version(monkeypatch, tag, code):
    version = json.loads((ROOT / INTEGRATION / "manifest.json").read_text())["version"]
    workflow = load_yaml_dict(ROOT / ".github" / "workflows" / "release.yml")
    _, check, _ = workflow["jobs"]["release"]["steps"]
    monkeypatch.setenv("GITHUB_REF_NAME", tag.format(version))
    ended = subprocess.run(["bash", "-c", check["run"]], cwd=ROOT, check=False)
    assert ended.returncode == code
