"""Check a user's rights where Home Assistant does not, as it sees no call to check."""

from collections.abc import Iterable

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser


async def async_check_rights(
    hass: HomeAssistant,
    context: Context,
    entity_ids: Iterable[str],
    right: str = POLICY_CONTROL,
) -> None:
    """Raise unless the caller has a right to each entity. An automation has no user."""
    if context.user_id is None:
        return
    user = await hass.auth.async_get_user(context.user_id)
    if user is None:
        raise UnknownUser(context=context)
    for entity_id in entity_ids:
        if not user.is_admin and not user.permissions.check_entity(entity_id, right):
            raise Unauthorized(context=context, entity_id=entity_id, permission=right)
