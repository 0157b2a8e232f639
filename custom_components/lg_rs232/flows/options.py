"""Ask for what no query can tell about a TV: a menu, and its simple pages."""

from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_SCAN_INTERVAL, Platform, UnitOfTime
from homeassistant.helpers import selector

from ..companions.companion import async_leads_to_us
from ..const import (
    CONF_GENTLE,
    CONF_MAX_VOLUME,
    CONF_MUTE_POLARITY,
    CONF_PROFILE,
    CONF_SENTENCES,
    CONF_SHOW_ALL,
    CONF_SOUND_PLAYER,
    CONF_TUNER,
    LONGEST_SCAN_INTERVAL,
)
from ..entry.options import MUTE_POLARITIES, TUNERS
from ..lgtv import FULL_VOLUME, PROFILES, InvalidError
from .blueprints import BlueprintPages
from .channels import ChannelPages
from .controls import ControlPages
from .forms import one_of, whole_number
from .inputs import InputPages
from .pages import FieldError, Input, reading


def _in_range(number: float, low: int, high: int, problem: str) -> int:
    if not low <= number <= high:
        raise InvalidError(problem, low=low, high=high)
    return round(number)


class LgOptionsFlow(InputPages, ChannelPages, ControlPages, BlueprintPages):
    """A menu of short pages, each of which saves by itself."""

    async def async_step_init(self, _: Input = None) -> ConfigFlowResult:
        """Offer the pages that this TV has."""
        if (profile := self.config_entry.data[CONF_PROFILE]) not in PROFILES:
            return self.async_abort(
                reason="unknown_profile", description_placeholders={"profile": profile}
            )
        pages = [
            "inputs",
            "players",
            "channels",
            "sound",
            "controls",
            "blueprints",
            "other",
        ]
        if not self._plugs:
            pages.remove("players")
        if self._profile.tuner is None:
            pages.remove("channels")
        return self.async_show_menu(step_id="init", menu_options=pages)

    async def async_step_sound(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the receiver and the highest volume."""
        error = None
        if user_input is None:
            player = self.config_entry.options.get(CONF_SOUND_PLAYER)
            user_input = {CONF_SOUND_PLAYER: player}
        else:
            try:
                return self._finish(self._read_sound(user_input))
            except FieldError as err:
                error = err
        fields = {
            vol.Optional(CONF_SOUND_PLAYER): selector.EntitySelector(
                selector.EntitySelectorConfig(domain=Platform.MEDIA_PLAYER)
            ),
            self._field(CONF_MAX_VOLUME): whole_number(0, FULL_VOLUME),
        }
        return self._show("sound", fields, user_input, error)

    async def async_step_other(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the rest. The one field that can be wrong is in the middle."""
        error = None
        if user_input is not None:
            typed = user_input[CONF_SCAN_INTERVAL]
            try:
                seconds = _in_range(typed, 1, LONGEST_SCAN_INTERVAL, "invalid_interval")
            except InvalidError as err:
                error = FieldError(CONF_SCAN_INTERVAL, err)
            else:
                return self._finish(user_input | {CONF_SCAN_INTERVAL: seconds})
        kinds = {
            CONF_SENTENCES: selector.BooleanSelector(),
            CONF_SHOW_ALL: selector.BooleanSelector(),
            CONF_GENTLE: selector.BooleanSelector(),
            CONF_SCAN_INTERVAL: whole_number(
                1, LONGEST_SCAN_INTERVAL, UnitOfTime.SECONDS
            ),
            CONF_MUTE_POLARITY: one_of(
                list(MUTE_POLARITIES), CONF_MUTE_POLARITY, drops_down=True
            ),
            CONF_TUNER: one_of(list(TUNERS), CONF_TUNER, drops_down=True),
        }
        if PROFILES[self.config_entry.data[CONF_PROFILE]].tuner is None:
            del kinds[CONF_TUNER]
        fields = {self._field(key): kind for key, kind in kinds.items()}
        return self._show("other", fields, user_input, error)

    def _field(self, key: str) -> vol.Marker:
        return vol.Required(key, default=self._option(key))

    def _read_sound(self, typed: dict[str, Any]) -> dict[str, Any]:
        player = typed.get(CONF_SOUND_PLAYER)
        if player and async_leads_to_us(self.hass, player):
            raise FieldError(CONF_SOUND_PLAYER, InvalidError("sound_player_loop"))
        with reading(CONF_MAX_VOLUME):
            highest = typed[CONF_MAX_VOLUME] // 1
            limit = _in_range(highest, 0, FULL_VOLUME, "invalid_max_volume")
        return {CONF_SOUND_PLAYER: player, CONF_MAX_VOLUME: limit}
