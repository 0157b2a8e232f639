"""Change a TV's options through the API."""

from collections.abc import Mapping

from .instance import FailedError, Instance


async def set_options(hass: Instance, page: str, fields: Mapping[str, object]) -> None:
    """Go through a page of the first TV's options, and those that follow it."""
    entry, *_ = await hass.api("config/config_entries/entry?domain=lg_rs232")
    path = "config/config_entries/options/flow"
    step = await hass.api(path, {"handler": entry["entry_id"]})
    path += f"/{step['flow_id']}"
    step = await hass.api(path, {"next_step_id": page})
    while step["type"] == "form":
        if step["errors"]:
            raise FailedError(f"The options were refused: {step['errors']}")
        asked = {field["name"] for field in step["data_schema"]}
        step = await hass.api(path, {x: fields[x] for x in asked & fields.keys()})
