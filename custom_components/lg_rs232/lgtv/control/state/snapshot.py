"""A TV at one moment, as the integration may show it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...catalog.codecs import Choice, Codec, Value
from .records import Origin
from .state import State


class Unnamed(NamedTuple):
    """A code in hex, and the setting and command that it was read from."""

    key: str
    command: str
    code: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Snapshot:
    """A TV at one moment. Settings go by their keys, and None is "not known"."""

    available: bool
    is_on: bool | None
    # On, and warmed up.
    ready: bool
    # Power is only what was last asked for.
    assumed: bool
    values: Mapping[str, Value | None]
    answered: frozenset[str]
    # The settings that are worth showing, and the values that each can take.
    controls: Mapping[str, Codec]
    input: str | None
    # The last that was known, in whichever power cycle.
    last_input: str | None = None
    # The tuner input that it was last on.
    last_tuner: str | None = None
    # The last one tuned to from here.
    channel: str | None
    # Its kind, such as "cable".
    channel_source: str = "digital"
    # Assumed, where only the key works.
    muted: bool | None
    steps_only: bool
    # The TV has neither told its input in this power cycle, nor declined to.
    input_is_awaited: bool = False
    # The read-outs of health that the TV has neither told in this cycle nor declined.
    awaited: frozenset[str] = frozenset()
    # It answers, in standby too. None where its silence may be mere standby.
    responding: bool | None = None
    # The code of each input or choice that the TV gives, and that has no name here.
    unnamed: frozenset[Unnamed] = frozenset()
    # The columns and rows of its wall, such as "3x2".
    grid: str | None = None
    # How often another display has taken its place.
    replaced: int = 0
    # This changes with each power cycle, even one that was too short to show.
    cycle: int = field(default=0, compare=False)


def take_snapshot(state: State, *, available: bool) -> Snapshot:
    """Return all that may be shown of a TV."""
    settings = state.settings.items()
    return Snapshot(
        available=available,
        is_on=state.phase.is_on,
        ready=state.phase.is_warm,
        assumed=state.is_assumed,
        values={key: state.shown(setting) for key, setting in settings},
        answered=frozenset(key for key, x in settings if state[x].answered),
        controls={key: x.codec for key, x in settings if state.offers(x)},
        input=state.input,
        last_input=state.last_input,
        last_tuner=state.quirks.last_tuner,
        channel=state.channel,
        channel_source=state.followed.channel_source,
        muted=state.muted,
        steps_only=state.quirks.steps_only,
        input_is_awaited=state.phase.is_warm and state.input_is_awaited,
        awaited=frozenset(
            key
            for key, x in settings
            if x.is_health and state.shown(x) is None and not state[x].is_untold
        ),
        responding=state.responding,
        unnamed=frozenset(_unnamed(state)),
        grid=state.grid,
        replaced=state.times_replaced,
        cycle=state.times_off,
    )


def _unnamed(state: State) -> Iterator[Unnamed]:
    # Only the first table of inputs that is answered counts.
    inputs = [x for x in state.inputs if state[x].origin is Origin.TV][:1]
    for setting in (*inputs, *state.settings.values()):
        data = state[setting].data
        is_told = state[setting].origin is Origin.TV and data
        if (
            is_told
            and isinstance(setting.codec, Choice)
            and state.value(setting) is None
        ):
            code = str(data)[2 * len(setting.prefix) :].lower().zfill(2)
            yield Unnamed(setting.key, setting.command, code)
