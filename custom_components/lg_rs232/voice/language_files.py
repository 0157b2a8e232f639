"""Load the file of each language, when it is first spoken."""

from functools import cache
from pathlib import Path

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.language import Dialect
from homeassistant.util.yaml import load_yaml_dict

from ..const import DOMAIN
from .parser.language import Language

FOLDER = Path(__file__).parent / "languages"


def languages() -> list[str]:
    """Return the languages that have a file. This blocks."""
    return sorted(file.stem for file in FOLDER.glob("*.yaml"))


class Languages:
    """The languages, each of which is loaded when it is first spoken."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._loaded: dict[str, Language | None] = {}

    async def async_get(self, tag: str) -> Language | None:
        """Return the language for a tag such as de-CH, if it has a file."""
        code = Dialect.parse(tag).language
        if code not in self._loaded:
            self._loaded[code] = await self._async_load(code)
        return self._loaded[code]

    async def _async_load(self, code: str) -> Language | None:
        run = self._hass.async_add_executor_job
        if code not in await run(languages):
            return None
        texts = await async_get_translations(self._hass, code, "entity", [DOMAIN])
        return await run(_load, code, tuple(texts.items()))


@cache
def _load(code: str, texts: tuple[tuple[str, str], ...]) -> Language:
    return Language(code, load_yaml_dict(FOLDER / f"{code}.yaml"), dict(texts))
