"""One simulated set: what it does with each request."""

import asyncio
from collections import defaultdict, deque
from math import inf

from .displays import DISPLAYS
from .models import Model
from .quirks import Quirks
from .televisions import TELEVISIONS
from .timers import COMMANDS as TIMER_COMMANDS, Timers

MODELS = TELEVISIONS | DISPLAYS

# LG keeps these for each input.
_PICTURE = "kc kg kh ki kj kk mg xu ku kv kw k$ dx"
_ACTION_DATA = {"ju": (1,), "mb": (0, 1), "mc": range(0x100)}
# The xb code that each key selects, and that shows each last byte of ma.
_INPUT_KEYS = {0x0F: 0x00, 0xCE: 0x90, 0xCC: 0x91, 0xE9: 0x92, 0xDA: 0x93, 0xD5: 0x60}
_DVB_TUNERS = {0x00: 0x10, 0x80: 0x11, 0x90: 0x01, 0xA0: 0x01, 0x40: 0x02, 0x50: 0x02}
_ATSC_TUNERS = {0x00: 0x10, 0x01: 0x11, 0x26: 0x01, 0x66: 0x01, 0x07: 0x02}
_JUST_SCAN = 0x09
# What sv 03 reads in standby, for each mode of sn 0c that leaves a display running.
_PANEL_WHEN_OFF = {1: 3, 2: 1, 3: 2, 4: 4}


class SimulatedSet:
    """A set. `set[command]` reads a value, and changes it as its own remote would."""

    def __init__(
        self,
        model: Model | str,
        set_id: int = 1,
        *,
        on: bool = True,
        quirks: Quirks | None = None,
    ) -> None:
        """Take a model, or the name of its profile."""
        self.model = MODELS[model] if isinstance(model, str) else model
        self.set_id = set_id
        self.on = on
        self.mains, self.locked_up = True, False
        self.quirks = quirks or Quirks()
        self.readouts = dict(self.model.readouts)
        self.channel = b""
        self.keys: deque[int] = deque(maxlen=1000)
        # Its own record of power: when it went on or off.
        self.switched: deque[tuple[float, bool]] = deque(maxlen=1000)
        self._values = {name: start for name, (_, start) in self.model.settings.items()}
        self._pictures: defaultdict[int | None, dict[str, int]] = defaultdict(dict)
        self._now = asyncio.get_running_loop().time
        self.timers = Timers(self._now)
        self.deaf_until = self._settled_at = self._touchy_until = 0.0
        self._spoke_at = self._takes_input_at = -inf
        # When it falls back, and to which input.
        self._fall_back: tuple[float, int] | None = None

    def __getitem__(self, command: str) -> int:
        """Return a setting's code."""
        self._fall_back_if_due()
        return self._place(command).get(command, self._values[command])

    def __setitem__(self, command: str, code: int) -> None:
        """Change a setting."""
        self._fall_back_if_due()
        self._place(command)[command] = code

    @property
    def dark(self) -> bool:
        """Tell whether the picture is gone, by standby or by a dark panel."""
        return not self.on or self.readouts.get("sv 03", "0300") != "0300"

    def switch(self, on: bool) -> None:
        """Go on or to standby. Signage may be set to darken its panel instead."""
        panel = 0 if on else _PANEL_WHEN_OFF.get(self._values.get("sn 0c", 0), 0)
        if "sv 03" in self.readouts:
            self.readouts["sv 03"] = f"03{panel:02x}"
        if on != self.on and self.mains and not panel:
            self.on = on
            self.switched.append((self._now(), on))
            deaf_for = self.quirks.warm_up if on else self.quirks.cool_down
            deaf_for += self._values.get("fh", 0) if on else 0
            self.deaf_until = self._now() + deaf_for
            self._settled_at = self.deaf_until + self.quirks.settling
            self._touchy_until = self._now() + (6 if on else 8) * self.quirks.locks_up
            if on:
                self._wake()

    def cut_mains(self) -> None:
        """Pull the plug, which releases the remote lock. Set `mains` to undo it."""
        if self.on:
            self.switched.append((self._now(), False))
        self.on = self.mains = self.locked_up = False
        self["km"] = 0

    def handle(self, command: str, data: bytes) -> tuple[float, bytes] | None:
        """Return the time that the set takes, and its reply; or None for silence."""
        if self.model.timers and (on := self.timers.due()) is not None:
            self.switch(on)
        quirks, was_on, is_query = self.quirks, self.on, data[-1] == 0xFF
        if (
            not self._hears()
            or command in quirks.ignored
            or (quirks.ignores_queries and is_query)
        ):
            return None
        if (result := self._answer(command, data)) is None:
            return None
        delay = quirks.reply_time + (0 if is_query else quirks.write_time)
        if command == "xb" and not is_query:
            delay += quirks.switching_time
        if quirks.acknowledges_when_warm and self.on and not was_on:
            delay += quirks.warm_up
        if not is_query and result.startswith("OK") and command in quirks.deaf_after:
            self.deaf_until = self._now() + quirks.deaf_after[command]
        self._spoke_at = self._now() + delay
        reply = quirks.reply_form.format(
            letter=command[1],
            set_id=quirks.reply_id or f"{self.set_id:02x}",
            status=result[:2],
            data=result[2:],
        )
        if quirks.echo:
            reply = f"{command} {self.set_id:02x} {data.hex(' ')}\r\n{reply}\r\n"
        return delay, reply.encode()

    def _wake(self) -> None:
        quirks = self.quirks
        self._fall_back = None
        if quirks.wakes_on is not None:
            self["xb"] = quirks.wakes_on
        self._takes_input_at = self.deaf_until + quirks.ignores_input_for
        if quirks.falls_back_after is not None:
            self._fall_back = self.deaf_until + quirks.falls_back_after, self["xb"]

    def _fall_back_if_due(self) -> None:
        if self._fall_back and self._now() >= self._fall_back[0]:
            self._values["xb"] = self._fall_back[1]
            self._fall_back = None

    def _hears(self) -> bool:
        now = self._now()
        self.locked_up |= now < self._touchy_until
        early = self.quirks.gap and now < self._spoke_at + self.quirks.gap
        return self.mains and not (self.locked_up or early or now < self.deaf_until)

    @property
    def _ng(self) -> str:
        return f"NG{self.quirks.ng_data}"

    def _place(self, command: str) -> dict[str, int]:
        if command in _PICTURE.split():
            return self._pictures[self._values.get("xb", self._values.get("kb"))]
        return self._values

    def _answer(self, command: str, data: bytes) -> str | None:
        quirks = self.quirks
        if command == "ka" and data[0] in quirks.ignores_power:
            return None
        if not self.on:
            return self._in_standby(command, data)
        if quirks.busy:
            quirks.busy -= 1
            return "NG03"
        if command == "ka":
            return self._power(data)
        unwilling = quirks.playback or self._now() < self._settled_at
        if command in quirks.refused or (unwilling and command != "mc"):
            return self._ng
        return self._obey(command, data)

    def _obey(self, command: str, data: bytes) -> str | None:
        # Some commands pick a setting with their first byte, and repeat it.
        name = f"{command} {data[:-1].hex()}".strip()
        if name in self._values or (name == "kb" and self.model.old_inputs):
            is_query = data[-1] == 0xFF and command != "dd"  # There it is 15 x 15.
            result = self._read(name) if is_query else self._write(name, data[-1:])
            result = result and data[:-1].hex() + result
        elif (command, data) == ("dz", b"\xff") and {"dd", "fh"} <= set(self._values):
            # Columns first, as on the LS75A. With tiling off it still gives a grid.
            sides = divmod(self["dd"] or 0x22, 16)[
                :: -1 if self.quirks.rows_first else 1
            ]
            result = bytes([bool(self["dd"]), *sides]).hex()
        elif self.model.timers and command in TIMER_COMMANDS:
            result = self.timers.answer(command, data)
        elif command in self.model.actions:
            result = self._act(command, data)
        elif command == "ma" and self.model.tune_bytes:
            result = self._tune(data)
        else:
            result = self.readouts.get(name) if data[-1] == 0xFF else None
            if result is None and self.quirks.ignores_unsupported:
                return None
        return self._ng if result is None else f"OK{result}"

    def _in_standby(self, command: str, data: bytes) -> str | None:
        quirks = self.quirks
        is_on_key = command == "mc" and data[0] in self.model.on_keys
        if is_on_key or (command, data) == ("ka", b"\x01"):
            if quirks.power_ons_to_ignore or not quirks.wakes_by_port:
                quirks.power_ons_to_ignore = max(quirks.power_ons_to_ignore - 1, 0)
                return None
            self.switch(True)
            return f"OK{data.hex()}"
        if quirks.standby == "silent":
            return None
        return "OK00" if command == "ka" and quirks.standby == "answers" else "NG00"

    def _power(self, data: bytes) -> str:
        if data == b"\x00":
            self.switch(False)
            return "OK00"
        if data == b"\xff":
            return "OK00" if self.quirks.says_off_when_on else "OK01"
        if data == b"\x01" and (self.dark or not self.quirks.refuses_needless_power_on):
            self.switch(True)
            return "OK01"
        return self._ng

    def _read(self, command: str) -> str | None:
        if command == "kb" and self.model.old_inputs:
            old_codes = {new: old for old, new in self.model.old_inputs.items()}
            code = old_codes.get(self["xb"])
            return None if code is None else f"{code:02x}"
        if command == "di" and not self._values.get("dd", 1):
            return None
        code = self[command]
        if command == "xb" and code >> 4 == 9 and self.quirks.hdmi_reads_as:
            code = self.quirks.hdmi_reads_as << 4 | code & 0x0F
        return f"{code:02x}"

    def _write(self, command: str, data: bytes) -> str | None:
        code = data[0]
        if command == "kb" and self.model.old_inputs:
            command, code = "xb", self.model.old_inputs.get(code, -1)
        if code not in self.model.settings[command][0]:
            return None
        if command == "xb" and code in self.quirks.refused_inputs:
            return None
        if command == "kc" and not self._shows_aspect(code):
            return None
        if command != "xb" or self._now() >= self._takes_input_at:
            self[command] = code
        return data.hex()

    def _shows_aspect(self, code: int) -> bool:
        shown = self._values.get("xb", 0)
        if shown == self.model.rgb_input:
            return code in (1, 2)
        # Analogue TV and composite video are never high-definition.
        return code != _JUST_SCAN or shown >> 4 not in (1, 2)

    def _act(self, command: str, data: bytes) -> str | None:
        if len(data) != 1 or data[0] not in _ACTION_DATA[command]:
            return None
        if command == "ju" and self._values.get("xb", 0) != self.model.rgb_input:
            return None
        if command == "mc":
            self._press(data[0])
        return data.hex()

    def _press(self, key: int) -> None:
        self.keys.append(key)
        if key in (0x02, 0x03) and "kf" in self._values:
            self["kf"] = min(max(self["kf"] + (1 if key == 0x02 else -1), 0), 0x64)
            self["ke"] = self.model.muted ^ 1
        elif key == 0x09 and "ke" in self._values:
            self["ke"] ^= 1
        elif _INPUT_KEYS.get(key) in self.quirks.refused_inputs:
            self["xb"] = _INPUT_KEYS[key]
        elif key in self.model.off_keys:
            self.switch(False)

    def _tune(self, data: bytes) -> str | None:
        if len(data) not in self.model.tune_bytes:
            return None
        is_on_tuner = self._values.get("xb", 0) < 0x20
        way = "switches" if is_on_tuner else self.quirks.off_the_tuner
        if way == "refuses":
            return None
        if way == "switches":
            tuners = _DVB_TUNERS if len(data) == 3 else _ATSC_TUNERS
            self.channel, self["xb"] = data, tuners.get(data[-1], 0x00)
        return data[: self.model.tune_echo].hex()
