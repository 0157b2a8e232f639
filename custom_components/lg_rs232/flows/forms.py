"""The fields of the set-up dialogs, and the words on what a suggestion rests on."""

import voluptuous as vol

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations

from ..const import CONF_PROFILE, CONF_SET_ID, DOMAIN
from ..lgtv import PROFILES, Recognition

HIGHEST_SET_ID = max(profile.highest_set_id for profile in PROFILES.values())


def whole_number(low: int, high: int, unit: str = "") -> selector.NumberSelector:
    """Return a box for a number. It hands over a float."""
    config = selector.NumberSelectorConfig(
        min=low, max=high, step=1, mode=selector.NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def one_of(
    options: list[str], translation_key: str, *, sort: bool = False
) -> selector.SelectSelector:
    """Return a list of translated options."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=options,
            translation_key=translation_key,
            mode=selector.SelectSelectorMode.LIST,
            sort=sort,
        )
    )


PORT_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_DEVICE): selector.SerialPortSelector(),
        vol.Required(CONF_SET_ID, default=1): whole_number(0, HIGHEST_SET_ID),
    }
)


def profile_schema(suggested: str, set_id: int) -> vol.Schema:
    """Return the choice of the profiles that can have this Set ID."""
    names = [name for name in PROFILES if set_id <= PROFILES[name].highest_set_id]
    default = suggested if suggested in names else names[0]
    return vol.Schema(
        {
            vol.Required(CONF_PROFILE, default=default): one_of(
                names, CONF_PROFILE, sort=True
            )
        }
    )


async def async_basis(
    hass: HomeAssistant, recognition: Recognition, *, kept: bool
) -> str:
    """Say what a suggested profile rests on, or that it is the one in use."""
    language = hass.config.language
    common = await async_get_translations(hass, language, "common", [DOMAIN])

    def text(key: str) -> str:
        return common[f"component.{DOMAIN}.common.{key}"]

    if kept:
        return text("basis_kept")
    if not recognition.evidence:
        return text("basis_country" if hass.config.country else "basis_none")
    evidence = ", ".join(text(f"evidence_{key}") for key in recognition.evidence)
    key = "basis_answers" if len(recognition.fitting) == 1 else "basis_several"
    return text(key).format(evidence=evidence)
