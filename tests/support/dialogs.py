"""Go through the set-up dialogs as a user does."""

from homeassistant.data_entry_flow import section

from tests.support.rig import DOMAIN, PORT


async def start(rig, device=PORT, set_id=1, **fields):
    flows = rig.hass.config_entries.flow
    result = await flows.async_init(DOMAIN, context={"source": "user"})
    assert (result["step_id"], default(result, "set_id")) == ("user", 1)
    return await submit(rig, result, device=device, set_id=set_id, **fields)


async def submit(rig, result, **fields):
    result = await rig.hass.config_entries.flow.async_configure(
        result["flow_id"], fields
    )
    await rig.hass.async_block_till_done()
    return result


async def choose(rig, result, option):
    flows = rig.hass.config_entries.flow
    return await flows.async_configure(result["flow_id"], {"next_step_id": option})


def _fields(result):
    fields = dict(result["data_schema"].schema)
    for part in [x for x in fields.values() if isinstance(x, section)]:
        fields |= part.schema.schema
    return fields


def _field(result, name):
    return next(key for key in _fields(result) if key == name)


def field_names(result):
    return {str(key) for key in _fields(result)}


def default(result, name):
    return _field(result, name).default()


def suggested(result, name):
    return _field(result, name).description["suggested_value"]
