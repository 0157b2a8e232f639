"""Go through the options dialog as a user does."""


async def open_options(rig):
    return await rig.hass.config_entries.options.async_init(rig.entry.entry_id)


async def submit(rig, result, fields):
    result = await rig.hass.config_entries.options.async_configure(
        result["flow_id"], fields
    )
    await rig.hass.async_block_till_done()
    return result


def in_sections(**fields):
    everyday = {"inputs", "channels", "max_volume", "sentences", "sound_player"}
    return {
        **{k: v for k, v in fields.items() if k in everyday},
        "odd_sets": {k: v for k, v in fields.items() if k not in everyday},
    }


async def set_options(rig, names=None, **fields):
    result = await submit(rig, await open_options(rig), in_sections(**fields))
    await submit(rig, result, names or {})
    await rig.wait(2)
    rig.line.requests.clear()
