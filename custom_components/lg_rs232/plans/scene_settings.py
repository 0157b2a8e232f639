"""Write the settings of a scene for which Home Assistant makes no call.

It makes none for an entity whose state equals the scene's. But that state may belong to
the input that is being left, or be stale:

    the TV is on HDMI 1, with backlight 80. On HDMI 3 its backlight is 30.
    the scene is HDMI 3, and backlight 80.
    -> xb 01 92                  Home Assistant's one call
    -> mg 01 ff   <- 30          ours, once the input has landed
    -> mg 01 50

So what equals the scene is noted as the scene begins. The call that chooses the input,
or else the one that turns the TV on, then has each of those read, and written if it
differs. It returns only after that, so an error reaches whoever applied the scene.
"""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass, field

from homeassistant.components.light import ATTR_BRIGHTNESS
from homeassistant.components.media_player import ATTR_INPUT_SOURCE
from homeassistant.const import STATE_OFF, Platform
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, INPUT_KEY
from ..entry.registry import key_of
from ..errors import translated
from ..lgtv import Tv, Value
from ..permissions import async_check_rights

_SETTING_PLATFORMS = (Platform.LIGHT, Platform.NUMBER, Platform.SELECT, Platform.SWITCH)


@dataclass(frozen=True)
class _Saved:
    entity_id: str
    name: str
    value: Value
    # Whether the TV answers for it. If not, there is nothing to read.
    is_told: bool


@dataclass
class Leftovers:
    """What a scene holds for one TV, and Home Assistant will not send."""

    # Whether the media player will be told a source, after it is turned on.
    has_source: bool = False
    turns_off: bool = False
    # The state of the Input select, if the scene has one.
    input: State | None = None
    settings: dict[str, _Saved] = field(default_factory=dict)
    # The keys of the settings that Home Assistant will send.
    called: set[str] = field(default_factory=set)

    async def async_write(
        self, hass: HomeAssistant, tv: Tv, context: Context, *, has_input: bool
    ) -> None:
        """Choose the input, unless the caller has, and then see to the settings."""
        settings = {k: x for k, x in self.settings.items() if k not in self.called}
        entity_ids = [saved.entity_id for saved in settings.values()]
        await async_check_rights(hass, context, entity_ids)
        if self.input and not has_input:
            await async_check_rights(hass, context, [self.input.entity_id])
            name = tv.sources[self.input.state]
            with translated("refused_input", input=name):
                await tv.select_input(name)
        tv.expect_more_calls()
        writes = (_async_write_one(tv, key, saved) for key, saved in settings.items())
        for error in await asyncio.gather(*writes, return_exceptions=True):
            if error:
                raise error


async def _async_write_one(tv: Tv, key: str, saved: _Saved) -> None:
    with translated(control=saved.name):
        if saved.is_told:
            await tv.change(
                key, lambda x: None if x in (None, saved.value) else saved.value
            )
        else:
            await tv.write(key, saved.value)


@callback
def async_leftovers(
    hass: HomeAssistant, scene: Mapping[str, State]
) -> dict[Tv, Leftovers]:
    """Return what each TV of a scene would miss. Call this before any of its calls."""
    registry = er.async_get(hass)
    found: dict[Tv, Leftovers] = {}
    for entity_id, wanted in scene.items():
        entity = registry.async_get(entity_id)
        shown = hass.states.get(entity_id)
        if entity is None or entity.platform != DOMAIN or shown is None:
            continue
        entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
        if entry is None or not hasattr(entry, "runtime_data"):
            continue
        tv, state = entry.runtime_data.tv, entry.runtime_data.data
        leftovers = found.setdefault(tv, Leftovers())
        key = key_of(entity)
        if entity.domain in (Platform.MEDIA_PLAYER, Platform.REMOTE):
            leftovers.turns_off |= wanted.state == STATE_OFF
            leftovers.has_source |= ATTR_INPUT_SOURCE in wanted.attributes
        elif key == INPUT_KEY:
            leftovers.input = wanted if wanted.state in tv.sources else None
        elif entity.domain not in _SETTING_PLATFORMS:
            continue
        elif not _is_the_same(wanted, shown):
            leftovers.called.add(key)
        elif (value := state.values.get(key)) is not None:
            is_dark = entity.domain == Platform.LIGHT and wanted.state == STATE_OFF
            saved = _Saved(
                entity_id, shown.name, 0 if is_dark else value, key in state.answered
            )
            leftovers.settings[key] = saved
    return {tv: each for tv, each in found.items() if not each.turns_off}


def _is_the_same(wanted: State, shown: State) -> bool:
    brightness = wanted.attributes.get(ATTR_BRIGHTNESS)
    is_as_bright = brightness in (None, shown.attributes.get(ATTR_BRIGHTNESS))
    return wanted.state == shown.state and is_as_bright
