"""The TV's inputs and named channels in Home Assistant's media browser."""

from unicodedata import normalize

from homeassistant.components.media_player import (
    BrowseError,
    BrowseMedia,
    MediaClass,
    MediaType,
    SearchMedia,
    SearchMediaQuery,
)
from homeassistant.helpers.translation import async_get_translations

from .const import DOMAIN
from .coordinator import LgCoordinator
from .errors import translatable
from .lgtv import Tv

# The media type of an input.
INPUT = "input"
# The ID of each folder, which is its type and the key of its title too.
INPUTS, CHANNELS = "inputs", "channels"
# The browser draws most classes as tiles, which need pictures. This one is a list.
_AS_A_LIST = MediaClass.URL


async def async_browse(coordinator: LgCoordinator, folder: str | None) -> BrowseMedia:
    """Return a folder. The top holds both, or the inputs if no channel has a name."""
    hass, tv = coordinator.hass, coordinator.tv
    texts = await async_get_translations(hass, hass.config.language, "common", [DOMAIN])
    titles = {
        x: texts[f"component.{DOMAIN}.common.card_{x}"] for x in (INPUTS, CHANNELS)
    }
    if not folder:
        folders = [_folder(key, title) for key, title in titles.items()]
        children = folders if _items(tv, CHANNELS) else _items(tv, INPUTS)
        return _folder("", coordinator.config_entry.title, children)
    if folder not in titles:
        raise translatable(BrowseError, "unsupported_media", media_type=folder)
    return _folder(folder, titles[folder], _items(tv, folder))


def search(tv: Tv, query: SearchMediaQuery) -> SearchMedia:
    """Return what has each word in its name, or has that number. The best is first."""
    typed, words = _plain(query.search_query), query.search_query.split()
    folder = query.media_content_id
    ranked: list[tuple[bool, int, BrowseMedia]] = []
    for key in (folder,) if folder in (INPUTS, CHANNELS) else (CHANNELS, INPUTS):
        for item in _items(tv, key):
            name = _plain(item.title)
            number = tv.options.channels.get(item.title, "") if key == CHANNELS else ""
            is_exact = typed in (name, _plain(number))
            is_wanted = item.media_class in (query.media_filter_classes or MediaClass)
            if (
                typed
                and is_wanted
                and (is_exact or all(_plain(x) in name for x in words))
            ):
                ranked.append((not is_exact, len(ranked), item))
    return SearchMedia(result=[item for _, _, item in sorted(ranked)])


def _plain(text: str) -> str:
    """Drop case, accents, spaces and punctuation: "Sat.1" is "sat1"."""
    return "".join(x for x in normalize("NFKD", text).casefold() if x.isalnum())


def _folder(
    key: str, title: str, children: list[BrowseMedia] | None = None
) -> BrowseMedia:
    return BrowseMedia(
        media_class=MediaClass.DIRECTORY,
        media_content_id=key,
        media_content_type=key or MediaType.CHANNELS,
        title=title,
        can_play=False,
        can_expand=True,
        can_search=key == CHANNELS,
        children=children,
        children_media_class=_AS_A_LIST,
    )


def _items(tv: Tv, folder: str) -> list[BrowseMedia]:
    names, media_class, kind = {
        INPUTS: (tv.sources.values(), MediaClass.APP, INPUT),
        CHANNELS: (tv.options.channels, MediaClass.CHANNEL, MediaType.CHANNEL),
    }[folder]
    return [
        BrowseMedia(
            media_class=media_class,
            media_content_id=name,
            media_content_type=kind,
            title=name,
            can_play=True,
            can_expand=False,
        )
        for name in names
    ]
