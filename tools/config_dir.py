"""Make the configuration folder of a Home Assistant that listens on loopback only."""

import json
from pathlib import Path
import socket

from homeassistant.const import MAJOR_VERSION, MINOR_VERSION

ROOT = Path(__file__).parents[1]
INTEGRATION = ROOT / "custom_components" / "lg_rs232"


def free_port() -> int:
    """Return a TCP port that nothing on loopback listens on."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def prepare(folder: Path, port: int, *, link: bool = True, **config: object) -> None:
    """Write the configuration. It has no default_config, which scans the network."""
    http = {"server_host": ["127.0.0.1"], "server_port": port}
    if (MAJOR_VERSION, MINOR_VERSION) < (2026, 8):
        config["http"] = http
    else:  # YAML is now only imported, after the server has started on every address.
        (folder / ".storage").mkdir()
        store = {"version": 1, "key": "http", "data": http}
        (folder / ".storage" / "http").write_text(json.dumps(store))
    (folder / "configuration.yaml").write_text(json.dumps(config))
    if link:
        (folder / "custom_components").mkdir()
        (folder / "custom_components" / INTEGRATION.name).symlink_to(INTEGRATION)
