"""Build and check tables of controls.

A row is: entity, action, its fields, command, data, attribute (or None), and state.
"""

from tests.support.rig import PLAYER


def level(key, command, *pairs):
    entity = f"number.lg_tv_{key}"
    return [
        (entity, "set_value", {"value": value}, command, data, None, str(value))
        for value, data in pairs
    ]


def choice(key, command, options):
    entity = f"select.lg_tv_{key}"
    return [
        (entity, "select_option", {"option": option}, command, data, None, option)
        for option, data in options.items()
    ]


def flag(key, command, *, on, off):
    entity = f"switch.lg_tv_{key}"
    return [
        (entity, "turn_on", {}, command, on, None, "on"),
        (entity, "turn_off", {}, command, off, None, "off"),
    ]


def player(action, field, attribute, command, *pairs):
    return [
        (PLAYER, action, {field: value}, command, data, attribute, value)
        for value, data in pairs
    ]


def mute(*, on, off):
    name = "is_volume_muted"
    return player("volume_mute", name, name, "ke", (True, on), (False, off))


def sources(command, codes):
    return player("select_source", "source", "source", command, *codes.items())


PERCENT = ((0, "00"), (10, "0a"), (15, "0f"), (16, "10"), (99, "63"), (100, "64"))
CENTRED = ((-50, "00"), (-1, "31"), (0, "32"), (1, "33"), (50, "64"))
GAIN = (
    (-20, "00"),
    (-19, "01"),
    (-1, "13"),
    (0, "14"),
    (1, "15"),
    (19, "27"),
    (20, "28"),
)
CINEMA_ZOOM = {
    f"cinema_zoom_{n}": f"1{digit}" for n, digit in enumerate("0123456789abcdef", 1)
}
POWER = [
    (PLAYER, "turn_off", {}, "ka", "00", None, "off"),
    (PLAYER, "turn_on", {}, "ka", "01", None, "on"),
]
VOLUME = player(
    "volume_set",
    "volume_level",
    "volume_level",
    "kf",
    *((n / 100, x) for n, x in PERCENT),
)


def shown(rig, entity, attribute):
    return rig.attribute(attribute, entity) if attribute else rig.state(entity)


async def check_actions(rig, profile, rows):
    tv = rig.connect(profile)
    if profile.startswith("signage") and "xb" in tv.model.settings:
        tv["xb"] = 0x90  # Or the code that it starts with would be sent back to it.
    await rig.load(profile)
    await rig.wait(2)
    for entity, action, fields, command, data, attribute, state in rows:
        rig.line.requests.clear()
        await rig.call(action, entity, **fields)
        assert rig.writes == [f"{command} 01 {data}\r".encode()], (entity, fields)
        assert shown(rig, entity, attribute) == state, (entity, fields)


async def check_replies(rig, profile, rows):
    tv = await rig.add(profile)
    for entity, _, _, command, data, attribute, state in rows:
        if command == "ka":
            tv.switch(data == "01")
        else:
            tv[command] = int(data, 16)
        await rig.wait(30)
        assert shown(rig, entity, attribute) == state, (command, data)
    assert rig.writes == []
