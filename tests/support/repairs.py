"""Find the integration's repairs, and go through them."""

from homeassistant.components import repairs
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from tests.support.rig import DOMAIN


def issues(rig):
    return [
        x
        for (domain, _), x in ir.async_get(rig.hass).issues.items()
        if domain == DOMAIN
    ]


async def fix(rig, fields):
    assert await async_setup_component(rig.hass, "repairs", {})
    flows = repairs.repairs_flow_manager(rig.hass)
    (issue,) = issues(rig)
    form = await flows.async_init(DOMAIN, data={"issue_id": issue.issue_id})
    result = await flows.async_configure(form["flow_id"], fields)
    await rig.hass.async_block_till_done()
    return result
