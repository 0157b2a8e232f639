"""One simulated set: what it does with each request."""

import asyncio
from collections import defaultdict, deque

from .models import MODELS, Model
from .quirks import Quirks

# LG keeps these for each input.
_PICTURE = {
    "kc",
    "kg",
    "kh",
    "ki",
    "kj",
    "kk",
    "mg",
    "xu",
    "ku",
    "kv",
    "kw",
    "k$",
    "dx",
}
_ACTION_DATA = {"ju": (1,), "mb": (0, 1), "mc": range(0x100)}
_JUST_SCAN = 0x09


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
        self.mains = True
        self.quirks = quirks or Quirks()
        self.readouts = dict(self.model.readouts)
        self.channel = b""
        self.keys: deque[int] = deque(maxlen=1000)
        self._values = {name: start for name, (_, start) in self.model.settings.items()}
        self._pictures: defaultdict[int | None, dict[str, int]] = defaultdict(dict)
        self._now = asyncio.get_running_loop().time
        self._deaf_until = self._settled_at = 0.0

    def __getitem__(self, command: str) -> int:
        """Return a setting's code."""
        return self._place(command).get(command, self._values[command])

    def __setitem__(self, command: str, code: int) -> None:
        """Change a setting."""
        self._place(command)[command] = code

    def switch(self, on: bool) -> None:
        """Go on or to standby."""
        if on != self.on and self.mains:
            self.on = on
            deaf_for = self.quirks.warm_up if on else self.quirks.cool_down
            self._deaf_until = self._now() + deaf_for
            self._settled_at = self._deaf_until + self.quirks.settling

    def cut_mains(self) -> None:
        """Pull the plug, which releases the remote lock. Set `mains` to undo it."""
        self.on = self.mains = False
        self["km"] = 0

    def handle(self, command: str, data: bytes) -> tuple[float, bytes] | None:
        """Return the time that the set takes, and its reply; or None for silence."""
        quirks, was_on = self.quirks, self.on
        if not self.mains or self._now() < self._deaf_until:
            return None
        if command in quirks.ignored or (quirks.ignores_queries and data[-1] == 0xFF):
            return None
        if (result := self._answer(command, data)) is None:
            return None
        delay = quirks.reply_time
        if quirks.acknowledges_when_warm and self.on and not was_on:
            delay += quirks.warm_up
        reply = f"{command[1]} {quirks.reply_id or f'{self.set_id:02x}'} {result}x"
        if quirks.echo:
            reply = f"{command} {self.set_id:02x} {data.hex(' ')}\r\n{reply}\r\n"
        return delay, reply.encode()

    @property
    def _ng(self) -> str:
        return f"NG{self.quirks.ng_data}"

    def _place(self, command: str) -> dict[str, int]:
        if command in _PICTURE:
            return self._pictures[self._values.get("xb")]
        return self._values

    def _answer(self, command: str, data: bytes) -> str | None:
        quirks = self.quirks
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
        if command in self._values or (command == "kb" and self.model.old_inputs):
            result = (
                self._read(command) if data == b"\xff" else self._write(command, data)
            )
        elif command in self.model.actions:
            result = self._act(command, data)
        elif command == "ma" and self.model.tune_bytes:
            result = self._tune(data)
        else:
            name = f"{command} {data[:-1].hex()}".strip()
            result = self.readouts.get(name) if data[-1] == 0xFF else None
            if result is None and quirks.ignores_unsupported:
                return None
        return self._ng if result is None else f"OK{result}"

    def _in_standby(self, command: str, data: bytes) -> str | None:
        quirks = self.quirks
        if (command, data) in (("ka", b"\x01"), ("mc", b"\x08"), ("mc", b"\xc4")):
            if quirks.power_ons_to_ignore:
                quirks.power_ons_to_ignore -= 1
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
            return "OK01"
        if data == b"\x01" and not self.quirks.refuses_needless_power_on:
            return "OK01"
        return self._ng

    def _read(self, command: str) -> str | None:
        if command == "kb" and self.model.old_inputs:
            old_codes = {new: old for old, new in self.model.old_inputs.items()}
            code = old_codes.get(self["xb"])
            return None if code is None else f"{code:02x}"
        code = self[command]
        if command == "xb" and code >> 4 == 9 and self.quirks.hdmi_reads_as:
            code = self.quirks.hdmi_reads_as << 4 | code & 0x0F
        return f"{code:02x}"

    def _write(self, command: str, data: bytes) -> str | None:
        code = data[0]
        if command == "kb" and self.model.old_inputs:
            command, code = "xb", self.model.old_inputs.get(code, -1)
        if len(data) != 1 or code not in self.model.settings[command][0]:
            return None
        if command == "kc" and not self._shows_aspect(code):
            return None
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
        if command == "ju" and self._values.get("xb") != self.model.rgb_input:
            return None
        if command == "mc":
            self._press(data[0])
        return data.hex()

    def _press(self, key: int) -> None:
        self.keys.append(key)
        if key in (0x02, 0x03) and "kf" in self._values:
            self["kf"] = min(max(self["kf"] + (1 if key == 0x02 else -1), 0), 0x64)
        elif key == 0x09 and "ke" in self._values:
            self["ke"] ^= 1
        elif key in (0x08, 0xC5):
            self.switch(False)

    def _tune(self, data: bytes) -> str | None:
        if len(data) not in self.model.tune_bytes:
            return None
        analogue = data[-1] in ((0x00, 0x80) if len(data) == 3 else (0x00, 0x01))
        self.channel, self["xb"] = data, 0x10 if analogue else 0x00
        return data[: self.model.tune_echo].hex()
