"""The fields of the set-up dialogs, and the words on what a suggestion rests on."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations

from ..const import CONF_BAUD_RATE, CONF_PROFILE, CONF_SET_ID, DEFAULT_BAUD_RATE, DOMAIN
from ..lgtv import PROFILES, Model, Recognition
from .wanted import ADVANCED, CONF_LAST_SET_ID, CONF_MOVE_ALL, HIGHEST_SET_ID

# The MU- plasmas of 2003 run at the higher one.
BAUD_RATES = ["9600", "115200"]
LONGEST_LIST = 5
LONGEST_RUN = 8


class _NumberBox(selector.NumberSelector):
    """A box whose range the flow checks, as the selector's error is not translated."""

    def __call__(self, data: Any) -> float:
        return float(vol.Coerce(float)(data))


def whole_number(low: int, high: int, unit: str = "") -> selector.NumberSelector:
    """Return a box for a number. It hands over a float, which may be out of range."""
    config = selector.NumberSelectorConfig(
        min=low, max=high, step=1, mode=selector.NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return _NumberBox(config)


def one_of(
    options: list[str], translation_key: str, *, drops_down: bool = False
) -> selector.SelectSelector:
    """Return a list of translated options. A long one is sorted, and drops down."""
    long = len(options) > LONGEST_LIST
    mode = selector.SelectSelectorMode
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=options,
            translation_key=translation_key,
            mode=mode.DROPDOWN if long or drops_down else mode.LIST,
            sort=long,
        )
    )


class _BaudRate(selector.SelectSelector):
    """A list whose options have to be text, but which takes a number too."""

    def __call__(self, data: Any) -> Any:
        return super().__call__(str(data))


def port_schema(*, chain: bool) -> vol.Schema:
    """Return the first form, which offers to add a whole chain or else to move one."""
    advanced: dict[vol.Marker, Any] = {
        vol.Optional(CONF_BAUD_RATE, default=str(DEFAULT_BAUD_RATE)): _BaudRate(
            selector.SelectSelectorConfig(options=BAUD_RATES)
        )
    }
    if chain:
        advanced[vol.Optional(CONF_LAST_SET_ID)] = whole_number(0, HIGHEST_SET_ID)
    move_all = {vol.Optional(CONF_MOVE_ALL, default=False): selector.BooleanSelector()}
    return vol.Schema(
        {
            vol.Required(CONF_DEVICE): selector.SerialPortSelector(),
            **({} if chain else move_all),
            vol.Required(CONF_SET_ID, default=1): whole_number(0, HIGHEST_SET_ID),
            vol.Optional(CONF_MODEL): selector.TextSelector(),
            vol.Optional(ADVANCED): section(vol.Schema(advanced), {"collapsed": True}),
        }
    )


def profile_schema(suggested: str, set_id: int) -> vol.Schema:
    """Return the choice of the profiles that can have this Set ID."""
    names = [name for name in PROFILES if set_id <= PROFILES[name].highest_set_id]
    default = suggested if suggested in names else names[0]
    return vol.Schema(
        {vol.Required(CONF_PROFILE, default=default): one_of(names, CONF_PROFILE)}
    )


def listed(set_ids: Iterable[int]) -> str:
    """Return Set IDs as text, with a long run as "3-9"."""
    runs = groupby(enumerate(sorted(set_ids)), lambda x: x[1] - x[0])
    texts = ([str(set_id) for _, set_id in run] for _, run in runs)
    return (
        ", ".join(f"{x[0]}-{x[-1]}" if x[LONGEST_RUN:] else ", ".join(x) for x in texts)
        or "-"
    )


async def async_basis(
    hass: HomeAssistant, recognition: Recognition, model: Model, kept: str | None
) -> str:
    """Say which profile is suggested and why, or that it is the one in use."""
    texts: dict[str, str] = {}
    for category in ("common", "selector"):
        texts |= await async_get_translations(
            hass, hass.config.language, category, [DOMAIN]
        )

    def text(key: str) -> str:
        return texts[f"component.{DOMAIN}.{key}"]

    label = text(f"selector.profile.options.{kept or recognition.fitting[0]}")
    basis = text(f"common.basis_{'kept' if kept else recognition.basis}").format(
        generation=label.partition(" (")[0],
        evidence=", ".join(text(f"common.evidence_{x}") for x in recognition.evidence),
    )
    is_unknown = model.name and not model.profiles(None)
    return f"{text('common.unknown_number')} {basis}" if is_unknown else basis
