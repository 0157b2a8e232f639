"""The page that installs our blueprints, as `lg_rs232/NAME.yaml`."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.exceptions import ServiceNotFound
from homeassistant.helpers import selector
from homeassistant.util.yaml import parse_yaml

from ..const import DOMAIN
from ..lgtv import InvalidError, Profile
from .pages import FieldError, Input, Pages

if TYPE_CHECKING:
    from homeassistant.components.blueprint import Blueprint

BLUEPRINTS = "blueprints"
_SHIPPED = Path(__file__).parents[1] / BLUEPRINTS


def _fitting(profile: Profile) -> list[str]:
    ism = profile.find("ism_method")
    has_wash = ism and (ism.forms or {"white_wash", "color_wash"} & ism.options.keys())
    fits = {
        "backlight_day_night": True,
        "quiet_hours": True,
        "remote_lock_schedule": profile.find("remote_lock"),
        "white_wash": has_wash,
        "homekit_remote": profile.keys,
        "wake_on_lan": profile.apps or profile.find("wake_on_lan"),
        "wake_webostv": profile.apps,
        "display_alert": profile.tiles,
    }
    return [name for name, is_fit in fits.items() if is_fit]


def _read(names: Iterable[str], folder: Path) -> tuple[dict[str, Blueprint], list[str]]:
    """Return our blueprints, and those whose installed file differs. This blocks."""
    from homeassistant.components.automation.config import AUTOMATION_BLUEPRINT_SCHEMA
    from homeassistant.components.blueprint import Blueprint

    blueprints, changed = {}, []
    for name in names:
        text = (_SHIPPED / f"{name}.yaml").read_text(encoding="utf-8")
        data = parse_yaml(text)
        assert isinstance(data, dict)
        blueprints[name] = Blueprint(data, schema=AUTOMATION_BLUEPRINT_SCHEMA)
        # It may have been copied by hand, or written by Home Assistant.
        ours = (text.encode(), blueprints[name].yaml().encode())
        if (path := folder / f"{name}.yaml").exists() and path.read_bytes() not in ours:
            changed.append(name)
    return blueprints, changed


class BlueprintPages(Pages):
    """Nothing is installed unasked, and no file that differs is replaced unasked."""

    _blueprints: dict[str, Blueprint]
    _changed: list[str]

    async def async_step_blueprints(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which blueprints to install."""
        if user_input is None:
            return self._show_choice(None, None)
        if not (names := user_input.get(BLUEPRINTS)):
            return self._show_choice(user_input, InvalidError("no_blueprint"))
        folder = Path(self.hass.config.path(BLUEPRINTS, "automation", DOMAIN))
        run = self.hass.async_add_executor_job
        self._blueprints, self._changed = await run(_read, names, folder)
        if not self._changed:
            return await self.async_step_replace()
        return await self.async_step_changed()

    async def async_step_changed(self, _: Input = None) -> ConfigFlowResult:
        """Ask about files that differ from ours."""
        files = ", ".join(f"`{name}.yaml`" for name in self._changed)
        return self.async_show_menu(
            step_id="changed",
            menu_options=["keep", "replace"],
            description_placeholders={"files": files},
        )

    async def async_step_keep(self, _: Input = None) -> ConfigFlowResult:
        """Install only the others."""
        for name in self._changed:
            del self._blueprints[name]
        return await self.async_step_replace()

    async def async_step_replace(self, _: Input = None) -> ConfigFlowResult:
        """Install them. Home Assistant reloads the automations that use one."""
        from homeassistant.components.automation.helpers import async_get_blueprints

        try:
            for name, blueprint in self._blueprints.items():
                # With no automations set up, there is nothing to reload.
                with suppress(ServiceNotFound):
                    await async_get_blueprints(self.hass).async_add_blueprint(
                        blueprint, f"{DOMAIN}/{name}.yaml", allow_override=True
                    )
        except OSError as err:
            error = InvalidError("not_installed", reason=err.strerror)
            return self._show_choice({BLUEPRINTS: list(self._blueprints)}, error)
        return self._finish({})

    def _show_choice(
        self, typed: Input, error: InvalidError | None
    ) -> ConfigFlowResult:
        config = selector.SelectSelectorConfig(
            options=_fitting(self._profile),
            multiple=True,
            mode=selector.SelectSelectorMode.LIST,
            translation_key=BLUEPRINTS,
        )
        fields = {vol.Optional(BLUEPRINTS): selector.SelectSelector(config)}
        at_field = FieldError(BLUEPRINTS, error) if error else None
        return self._show(BLUEPRINTS, fields, typed, at_field)
