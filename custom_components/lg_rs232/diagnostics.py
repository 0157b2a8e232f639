"""What a bug report needs. The simulator can load it, and answer as the set did."""

from datetime import UTC, datetime
from typing import Any

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.redact import REDACTED

from .addresses import redact
from .coordinator import LgConfigEntry
from .lgtv.frames import Reply
from .lgtv.settings import SERIAL_NUMBER


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LgConfigEntry
) -> dict[str, Any]:
    """Return the set's answers, and the recent traffic on its port."""
    tv, port = entry.runtime_data.tv, entry.runtime_data.port
    return {
        "entry": {**entry.data, CONF_DEVICE: redact(entry.data[CONF_DEVICE])},
        "options": dict(entry.options),
        "port_error": port.error,
        "power": tv.power.phase,
        "standby": tv.power.standby,
        "commands": {
            command: {
                "data": (
                    REDACTED
                    if command == SERIAL_NUMBER.command and record.data
                    else record.data
                ),
                "answered": record.answered,
                "refused": record.refused,
                "misses": record.misses,
            }
            for command, record in tv.poller.records.items()
        },
        "counters": {**port.bus.traffic.counters, "opens": port.bus.link.opens},
        "reply_times_ms": [round(t * 1000, 1) for t in tv.endpoint.ledger.times.recent],
        "frames": [
            f"{datetime.fromtimestamp(time, UTC):%H:%M:%S.%f} {kind}: {_shown(frame)}"
            for time, kind, frame in port.bus.traffic.frames
        ],
    }


def _shown(frame: object) -> str:
    if isinstance(frame, Reply) and SERIAL_NUMBER.query(0).accepts(frame) and frame.ok:
        return str(frame).replace(f"OK{frame.data}", f"OK{REDACTED}")
    return str(frame)
