"""Lists of options as the owner reads and types them: "Just Scan = 09" on each line."""

from collections.abc import Mapping
import re

from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN, INPUT_KEY, LONGEST_NAME
from ..lgtv import PROFILES, Choice, Flag, InvalidError, Setting, fold, read_codes

# The last sign parts the two, as a name such as 16:9 may hold one.
_LINE = re.compile(r"(.+)[=:\t](.+)")
_DOMAINS = ("number", "select", "switch")


def as_code(name: str) -> str:
    """Return a name that cannot end the code span in which a dialog shows it."""
    return name.replace("`", "'")


class Labels:
    """What controls and their options are called in Home Assistant's language."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        """Take the translations of entities."""
        self._texts = texts

    @classmethod
    async def async_load(cls, hass: HomeAssistant) -> Labels:
        """Read the translations."""
        language = hass.config.language
        return cls(await async_get_translations(hass, language, "entity", [DOMAIN]))

    def of_control(self, setting: Setting) -> str:
        """Return a control's name."""
        keys = (f"component.{DOMAIN}.entity.{x}.{setting.key}.name" for x in _DOMAINS)
        names = (self._texts[key] for key in keys if key in self._texts)
        return next(names, as_code(setting.name))

    def of_options(self, setting: Setting) -> dict[str, str]:
        """Return the label of each option that a control has in any generation."""
        if isinstance(setting.codec, Flag):
            return {STATE_ON: STATE_ON, STATE_OFF: STATE_OFF}
        if setting.key == INPUT_KEY:
            tables = (x for profile in PROFILES.values() for x in profile.inputs)
            return {name: name for table in tables for name in table.options}
        start = f"component.{DOMAIN}.entity.select.{setting.key}.state."
        texts = self._texts.items()
        return {x.removeprefix(start): text for x, text in texts if x.startswith(start)}

    def option_named(self, setting: Setting, typed: str) -> str:
        """Return our option of that name, or else the name as it is typed; or raise."""
        name = " ".join(typed.split())
        if len(name) > LONGEST_NAME:
            raise InvalidError("name_too_long", limit=LONGEST_NAME)
        # These two are the states of an entity that has no value.
        if not fold(name) or name in (STATE_UNKNOWN, STATE_UNAVAILABLE):
            raise InvalidError("invalid_name")
        labels = self.of_options(setting)
        if isinstance(setting.codec, Choice):
            labels = {x: x for x in setting.options} | labels
        known = (
            x for x, label in labels.items() if fold(name) in map(fold, (x, label))
        )
        return next(known, name)

    def as_text(self, setting: Setting, options: Mapping[str, str]) -> str:
        """Return a list for the owner to edit."""
        labels = self.of_options(setting)
        return "\n".join(f"{labels.get(x, x)} = {code}" for x, code in options.items())

    def from_text(self, setting: Setting, text: str) -> dict[str, str]:
        """Return the options of a correction, or raise."""
        options: dict[str, str] = {}
        for line in filter(None, map(str.strip, text.splitlines())):
            if not (parts := _LINE.fullmatch(line)):
                raise InvalidError("code_line", line=line[:LONGEST_NAME])
            name = self.option_named(setting, parts[1])
            if fold(name) in map(fold, options):
                raise InvalidError("duplicate_option", name=parts[1].strip())
            options[name] = bytes(read_codes(parts[2].strip())).hex(" ")
        return options
