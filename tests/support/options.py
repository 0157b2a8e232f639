"""Go through the options dialog as a user does."""

from tests.support.dialogs import field_names

PAGES = {
    "inputs": "inputs",
    "channels": "channels",
    "max_volume": "sound",
    "sound_player": "sound",
}


async def open_options(rig, *menu_choices):
    result = await rig.hass.config_entries.options.async_init(rig.entry.entry_id)
    for choice in menu_choices:
        result = await submit(rig, result, {"next_step_id": choice})
    return result


async def submit(rig, result, fields):
    result = await rig.hass.config_entries.options.async_configure(
        result["flow_id"], fields
    )
    await rig.hass.async_block_till_done()
    return result


async def fill(rig, **fields):
    """Open the page that has these fields, and submit them."""
    (page,) = {PAGES.get(name, "other") for name in fields}
    return await submit(rig, await open_options(rig, page), fields)


async def give_names(rig, result, names):
    """Go through the pages of names, up to the first error."""
    while result.get("step_id") == "names" and not result["errors"]:
        page = {key: names[key] for key in field_names(result) & names.keys()}
        result = await submit(rig, result, page)
    return result


async def set_options(rig, names=None, **fields):
    pages = {"inputs": {}} if names is not None else {}
    for name, value in fields.items():
        pages.setdefault(PAGES.get(name, "other"), {})[name] = value
    for page, typed in pages.items():
        result = await submit(rig, await open_options(rig, page), typed)
        result = await give_names(rig, result, names or {})
        if result.get("step_id") == "channel_check":
            result = await submit(rig, result, {})
        assert result["type"] == "create_entry", result["errors"]
    await rig.wait(2)
    rig.line.requests.clear()
