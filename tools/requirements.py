"""Print what the installed Home Assistant needs for the integrations that we load."""

import ast
import json
from pathlib import Path
import sys

import homeassistant

CORE = Path(homeassistant.__file__).parent

_ALWAYS = {"conversation", "media_player", "remote", "repairs", "usb"}
_IN_TESTS = {
    "alexa",
    "assist_pipeline",
    "camera",
    "diagnostics",
    "google_assistant",
    "homekit",
    "llm",
    "stream",
    "wake_on_lan",
    "webostv",
}
# On 2026.6, usb imports esphome's client without asking for it.
_FOR_REAL = {"esphome", "frontend", "lg_tv_rs232"}


def _manifest(domain: str) -> dict[str, list[str]]:
    path = CORE / "components" / domain / "manifest.json"
    return json.loads(path.read_text()) if path.exists() else {}


def _default_integrations() -> set[str]:
    """Read the names from the source, as bootstrap cannot be imported without them."""
    names: set[str] = set()
    for file in ("bootstrap.py", "generated/entity_platforms.py"):
        for node in ast.walk(ast.parse((CORE / file).read_text())):
            if isinstance(node, ast.Constant) and str(node.value).isidentifier():
                names.add(str(node.value))
    return names - {"default_config", "cloud", "sentry", "debugpy", "mqtt_eventstream"}


def main(environment: str) -> None:
    """Print a requirements file."""
    extra = _IN_TESTS if environment == "test" else _FOR_REAL | _default_integrations()
    waiting, seen = _ALWAYS | extra, set[str]()
    print("-c", CORE / "package_constraints.txt")
    while waiting:
        seen.add(domain := waiting.pop())
        manifest = _manifest(domain)
        waiting |= set(manifest.get("dependencies", ())) - seen
        print(*manifest.get("requirements", ()), sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
