"""What a sentence or an LLM agent may ask of a TV.

Everything goes through Home Assistant's actions, so that the speaker's permissions
apply and the logbook names them.
"""

import asyncio
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import (
    ATTR_ENTITY_ID,
    SERVICE_MEDIA_NEXT_TRACK,
    SERVICE_MEDIA_PAUSE,
    SERVICE_MEDIA_PLAY,
    SERVICE_MEDIA_PLAY_PAUSE,
    SERVICE_MEDIA_PREVIOUS_TRACK,
    SERVICE_MEDIA_STOP,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import CONF_SENTENCES, DOMAIN, PREVIOUS_OPTION
from ..coordinator import LgConfigEntry
from ..entry.options import option
from ..entry.registry import unique_id
from ..errors import invalid, translated
from ..lgtv import FULL_VOLUME, Choice, Codec, Flag, Level, Value, find_key, fold
from .home import darkened_by
from .parser.instruction import Mark

_PLATFORMS = {Level: Platform.NUMBER, Choice: Platform.SELECT, Flag: Platform.SWITCH}
_OF_THE_PLAYER: dict[str, Codec] = {"power": Flag(), "mute": Flag(), "volume": Level()}
# An exposed player brings its settings along, but anybody who speaks could undo a lock.
_LOCKED: dict[str, Value] = {"remote_lock": True, "key_lock": "all"}
_FOR_A_BOX = {
    "play": SERVICE_MEDIA_PLAY,
    "pause": SERVICE_MEDIA_PAUSE,
    "play_pause": SERVICE_MEDIA_PLAY_PAUSE,
    "stop": SERVICE_MEDIA_STOP,
    "skip_forward": SERVICE_MEDIA_NEXT_TRACK,
    "skip_back": SERVICE_MEDIA_PREVIOUS_TRACK,
}
# "Brighter" moves a level by this part of its scale.
STEPS_IN_A_SCALE = 10


@callback
def async_exposed(
    hass: HomeAssistant, assistant: str, context: Context | None = None
) -> dict[str, Abilities]:
    """Return the TVs that an assistant may control, by their media players."""
    registry = er.async_get(hass)
    return {
        entity_id: Abilities(hass, entry, entity_id, assistant, context)
        for entry in hass.config_entries.async_entries(DOMAIN)
        if hasattr(entry, "runtime_data")
        and (
            entity_id := registry.async_get_entity_id(
                Platform.MEDIA_PLAYER, DOMAIN, unique_id(entry, None)
            )
        )
        and (state := hass.states.get(entity_id))
        and not state.attributes.get("restored")  # What an unloaded entity leaves.
        and async_should_expose(hass, assistant, entity_id)
    }


class Abilities:
    """One TV. Errors are translated, fit to be spoken, and call a control `label`."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: LgConfigEntry,
        player: str,
        assistant: str,
        context: Context | None,
    ) -> None:
        """Take a TV's entry, the entity ID of its media player, and who is asking."""
        self._coordinator = entry.runtime_data
        self.tv = entry.runtime_data.tv
        self._hass = hass
        self._entry = entry
        self._player = player
        self._assistant = assistant
        self._context = context

    @property
    def wants_sentences(self) -> bool:
        """Tell whether the owner has left our sentences on for this TV."""
        return bool(option(self._entry.options, CONF_SENTENCES))

    @property
    def controls(self) -> dict[str, Codec]:
        """Return the values of each setting that has an enabled entity."""
        controls = self._coordinator.data.controls
        return {key: codec for key, codec in controls.items() if self._entity_id(key)}

    def key_of(self, name: str) -> str:
        """Return the key of the owner's control of this name, or else the name."""
        own = (x for x in self.tv.profile.settings if x.name)
        return next((x.key for x in own if fold(x.name) == fold(name)), name)

    def codec(self, key: str, label: str) -> Codec:
        """Return the values of a setting, or of power, mute or the volume."""
        if (codec := (self.controls | _OF_THE_PLAYER).get(key)) is None:
            raise invalid("no_such_control", control=label)
        return codec

    async def async_value(self, key: str, label: str) -> Value | None:
        """Return a control's value. A setting is read now, as its poll may be old."""
        if key in self.controls and self._coordinator.data.ready:
            self._check_port()
            with translated(control=label):
                await self.tv.read(key)
        return self.value(key, label)

    def value(self, key: str, label: str) -> Value | None:
        """Return a control's value, or the name of the input or the channel."""
        self._check_port()
        state = self._coordinator.data
        if key == "power":
            return state.is_on
        if not state.is_on and key in ("input", "channel", *_OF_THE_PLAYER):
            raise invalid("tv_off")
        if key == "input":
            return state.input and self.tv.sources.get(state.input, state.input)
        if key == "channel":
            return self._coordinator.channel_name or state.channel
        self.codec(key, label)
        return state.muted if key == "mute" else state.values[key]

    def step(self, key: str, label: str) -> int:
        """Return how far a level goes when no amount is named."""
        level = self._level(key, label)
        steps = (level.high - level.low) // level.step // STEPS_IN_A_SCALE
        return 1 if key == "volume" else max(steps, 1) * level.step

    async def async_select_input(self, name: str, *, wakes: bool = False) -> str:
        """Switch to an input, and return the user's name for it."""
        with translated():
            key = self.tv.find_source(name)
        name = self.tv.sources.get(key, name)
        state = self._coordinator.data
        if wakes and (not state.is_on or state.assumed or darkened_by(self.tv)):
            await self.async_turn_on()
        await self._async_call(self._player, "select_source", source=name)
        return name

    async def async_tune(self, channel: str, source: str | None) -> None:
        """Tune to a channel, by its number or its name."""
        if self.tv.profile.tuner is None:
            raise invalid("no_tuner")
        if source:
            await self._async_call(
                self._player, "tune", DOMAIN, channel=channel, source=source
            )
        else:  # This goes to the tuner that the TV is on.
            await self._async_call(
                self._player,
                "play_media",
                media_content_type="channel",
                media_content_id=channel,
            )

    async def async_turn_on(self) -> None:
        """Turn the TV on. If it is on with a dark screen, bring the picture back."""
        if not (dark := darkened_by(self.tv)):
            await self._async_call(self._player, "turn_on")
        for key in dark:
            state = self._hass.states.get(self._entity_id(key) or self._player)
            lit = state.attributes.get(PREVIOUS_OPTION, True) if state else True
            await self.async_set(key, key, lit)

    @property
    def has_box(self) -> bool:
        """Tell whether the TV is on an input that has a box."""
        return self._coordinator.box is not None

    async def async_press(self, key: str, times: int = 1) -> None:
        """Press a key of the remote. One for playback goes to the box, if any."""
        with translated():
            action = _FOR_A_BOX.get(find_key(key).key)
        if action and (box := await self._coordinator.async_find_box()):
            # Pause and stop succeed on a box that sleeps, where nothing is pressed.
            if not box.is_on and action != SERVICE_MEDIA_PLAY:
                raise invalid("box_off")
            await self._async_call(self._player, action)
            return
        if (remote := self._registered(Platform.REMOTE, "remote")) is None:
            raise invalid("no_keys")
        await self._async_call(remote, "send_command", command=key, num_repeats=times)
        # Pause and stop succeed in standby, where nothing is pressed.
        if self._coordinator.data.is_on is False and not key.lower().startswith(
            "power"
        ):
            raise invalid("tv_off")

    async def async_change(self, key: str, label: str, amount: int) -> Value | None:
        """Move a level, at most to the end of its scale, and return it if known."""
        level = self._level(key, label)
        self._check_port()
        is_receivers = key == "volume" and self._coordinator.receiver.is_on
        if is_receivers:
            value = self._coordinator.data.values[key]
        else:
            with translated(control=label):
                value = await self.tv.read(key)
        if isinstance(value, int):
            highest = self.tv.options.max_volume if key == "volume" else level.high
            if amount > 0 and value >= highest:
                raise invalid("at_highest", control=label)
            if amount < 0 and value <= level.low:
                raise invalid("at_lowest", control=label)
        # A receiver's own step may be any size, so an amount becomes a level.
        is_amount = is_receivers and abs(amount) > 1 and isinstance(value, int)
        if key == "volume" and not is_amount:
            action = "volume_up" if amount > 0 else "volume_down"
            steps = range(min(abs(amount), FULL_VOLUME))
            await asyncio.gather(
                *(self._async_call(self._player, action) for _ in steps)
            )
            return self._coordinator.data.values[key]
        if not isinstance(value, int):
            raise invalid("level_unknown", control=label)
        target = min(max(value + amount, level.low), level.high)
        return await self.async_set(key, label, target)

    async def async_set(self, key: str, label: str, value: Value | Mark) -> Value:
        """Write a control, and return its new value."""
        codec = self.codec(key, label)
        if isinstance(value, Mark):
            level = self._level(key, label)
            ends = {Mark.MIN: level.low, Mark.MAX: level.high}
            value = ends.get(value, (level.low + level.high) // 2)
        assert isinstance(codec, Level | Choice | Flag)
        with translated(control=label):
            # Home Assistant's own error would spell out the entity ID.
            codec.codes(value)
        entity_id = self._entity_id(key) or self._player
        unlocks = key in _LOCKED and value != _LOCKED[key]
        if unlocks and not async_should_expose(self._hass, self._assistant, entity_id):
            raise invalid("unlock_not_exposed")
        if key == "volume":
            if self._coordinator.data.steps_only:
                raise invalid("refused_volume")
            value = min(int(value), self.tv.options.max_volume)
            await self._async_call(
                entity_id, "volume_set", volume_level=value / FULL_VOLUME
            )
        elif key == "power" and value:
            await self.async_turn_on()
        elif key == "mute":
            await self._async_call(entity_id, "volume_mute", is_volume_muted=value)
        elif isinstance(codec, Flag):
            await self._async_call(entity_id, "turn_on" if value else "turn_off")
        elif isinstance(codec, Level):
            await self._async_call(entity_id, "set_value", value=value)
        else:
            await self._async_call(entity_id, "select_option", option=value)
        return value

    def _level(self, key: str, label: str) -> Level:
        if not isinstance(level := self.codec(key, label), Level):
            raise invalid("no_such_control", control=label)
        return level

    def _entity_id(self, key: str) -> str | None:
        codec = self._coordinator.data.controls.get(key)
        platform = _PLATFORMS.get(type(codec)) if codec else None
        return platform and self._registered(platform, key)

    def _registered(self, platform: Platform, key: str) -> str | None:
        entity_id = er.async_get(self._hass).async_get_entity_id(
            platform, DOMAIN, unique_id(self._entry, key)
        )
        return entity_id if entity_id and self._hass.states.get(entity_id) else None

    def _check_port(self) -> None:
        if not self._coordinator.data.available:
            raise invalid("port_lost")

    async def _async_call(
        self, entity_id: str, action: str, domain: str | None = None, **data: Any
    ) -> None:
        # An action skips an unavailable entity, which would sound like success.
        self._check_port()
        await self._hass.services.async_call(
            domain or entity_id.partition(".")[0],
            action,
            {ATTR_ENTITY_ID: entity_id, **data},
            blocking=True,
            context=self._context,
        )
