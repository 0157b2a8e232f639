"""Learn which of an input's codes to send.

One input can have several codes: `91` is HDMI 2 with a TV's timings, and `a1` with a
PC's. To choose that input must bring back what the user had, so the code that the TV
last gave for it goes first. Some TVs give a code that they do not take, and some
displays take only a spare one. Both are remembered.
"""

from ...catalog.setting import Setting
from .state import State


def note_code_given(state: State, setting: Setting, data: str) -> None:
    """Take the code with which the TV has named its input."""
    name = setting.decode(data)
    code = f"{int(data, 16):02x}"
    if name in setting.options and code not in state.quirks.refused_codes:
        _prefer(state, setting, str(name), code)


def note_code_taken(
    state: State, setting: Setting, name: str, code: str, refused: list[str]
) -> None:
    """Take the code that has worked after others were refused."""
    state.learn(refused_codes=sorted({*state.quirks.refused_codes, *refused} - {code}))
    _prefer(state, setting, name, code)


def _prefer(state: State, setting: Setting, name: str, code: str) -> None:
    codes = state.quirks.input_codes | {name: code}
    if int(code, 16) == setting.options[name]:
        del codes[name]  # The table's own code needs no note.
    state.learn(input_codes=codes)
