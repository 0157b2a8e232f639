"""The box on one of a TV's inputs, such as a streamer: the option `players`.

While the TV is on that input, its player shows what the box plays, and its buttons for
playback reach the box. Power, volume and source stay the TV's.
"""

from typing import Any

from homeassistant.components import media_player
from homeassistant.components.media_player import (
    MediaPlayerEntityFeature as Feature,
    MediaPlayerState,
)
from homeassistant.const import (
    ATTR_ENTITY_PICTURE,
    SERVICE_MEDIA_PAUSE,
    SERVICE_MEDIA_PLAY,
    SERVICE_MEDIA_STOP,
)
from homeassistant.core import Context

from .companion import Companion, Errors

# The attribute that names the box whose input the TV is on.
BOX = "box"
LENT_FEATURES = (
    Feature.PLAY
    | Feature.PAUSE
    | Feature.STOP
    | Feature.NEXT_TRACK
    | Feature.PREVIOUS_TRACK
    | Feature.SEEK
)
_LENT_STATES = (
    MediaPlayerState.PLAYING,
    MediaPlayerState.PAUSED,
    MediaPlayerState.BUFFERING,
)
# Not the content's ID, which a scene would play again.
_LENT_ATTRIBUTES = (
    media_player.ATTR_APP_ID,
    media_player.ATTR_APP_NAME,
    media_player.ATTR_ENTITY_PICTURE_LOCAL,
    media_player.ATTR_MEDIA_ALBUM_NAME,
    media_player.ATTR_MEDIA_ARTIST,
    media_player.ATTR_MEDIA_CONTENT_TYPE,
    media_player.ATTR_MEDIA_DURATION,
    media_player.ATTR_MEDIA_EPISODE,
    media_player.ATTR_MEDIA_POSITION,
    media_player.ATTR_MEDIA_POSITION_UPDATED_AT,
    media_player.ATTR_MEDIA_SEASON,
    media_player.ATTR_MEDIA_SERIES_TITLE,
    media_player.ATTR_MEDIA_TITLE,
    ATTR_ENTITY_PICTURE,
)


class Box(Companion):
    """The player of one input."""

    errors = Errors("box_loop", "box_off", "box_off", "box_failed")

    @property
    def playback(self) -> MediaPlayerState | None:
        """Return its state, if it has something to play."""
        state = self._state
        return next((x for x in _LENT_STATES if state and state.state == x), None)

    @property
    def attributes(self) -> dict[str, Any]:
        """Return which box this is, and what it plays."""
        lent = {name: self._attribute(name) for name in _LENT_ATTRIBUTES}
        return {BOX: self.entity_id} | {
            name: value for name, value in lent.items() if value not in (None, "")
        }

    async def async_do(self, action: str, context: Context | None, **data: Any) -> None:
        """Pass an action on. A box that sleeps has stopped, and Play may wake it."""
        is_asleep = self.is_available and not self.is_on
        if is_asleep and action in (SERVICE_MEDIA_PAUSE, SERVICE_MEDIA_STOP):
            return
        async with self._turn(wakes=action == SERVICE_MEDIA_PLAY):
            await self._async_call(action, context, **data)
