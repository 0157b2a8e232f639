"""Use both cards in the real frontend, and check the bytes that reach the sets.

Expected frames are from the manuals.
"""

import asyncio
from contextlib import ExitStack, closing
import sys

from playwright.async_api import Page, expect

from homeassistant.const import __version__

from tools.simulator import Line, PtyPort, SimulatedSet

from .cinema_tour import tour_cinema
from .instance import FailedError, Instance, running
from .options import set_options
from .page import log_in, look, obeyed, open_page
from .steps import DASHBOARD, add_dashboard, add_sets, players
from .thumb_tour import tour_thumb
from .tour import PHONE, Tour, require
from .wall_tour import tour_wall

MARKUP = "<b>PS5</b>"
_HIDE = 'document.dispatchEvent(new Event("visibilitychange"))'
_DISCONNECT = 'document.querySelector("home-assistant").hass.connection.socket.close()'


async def _name_things(hass: Instance) -> None:
    channels = f"News = 7-1\nFilms = 9-2\n{MARKUP} = 5-1"
    names = {"HDMI 1": "Cable box", "HDMI 2": "Console"}
    await set_options(hass, "other", {"tuner": "atsc"})
    await set_options(hass, "channels", {"channels": channels})
    await set_options(hass, "inputs", names)


async def _use_everyday_part(tour: Tour) -> None:
    await tour.tap("OK, Left, Back", "mc 01 44", "mc 01 07", "mc 01 28")
    await tour.tap("Channel up", "mc 01 00")
    await tour.tap("Console", "xb 01 91")
    await expect(tour.button("Console")).to_have_attribute("aria-pressed", "true")
    tour.line.requests.clear()
    await tour.card.get_by_role("slider", name="Volume").fill("30")
    await tour.sent("the volume slider", "kf 01 1e")
    await tour.tap("Volume up", "kf 01 1f")
    await tour.look("remote")
    await tour.tap("Mute", "ke 01 00")

    tour.line.requests.clear()
    await tour.button("Down").press("Enter")
    await tour.button("Up").press("Space")
    await tour.sent("the keyboard", "mc 01 41", "mc 01 40")


async def _use_panels(tour: Tour, tv: SimulatedSet) -> None:
    await tour.tap("Channel number, 1, 2, Dash, 1")
    await tour.look("remote_digits")
    await tour.tap("Go to the channel", "ma 01 00 00 0c 00 01 22")
    await tour.tap(f"Named channels, {MARKUP}", "ma 01 00 00 05 00 01 22")
    await expect(tour.card.locator("b")).to_have_count(0)
    await tour.tap("Playback and color keys, Red, Netflix", "mc 01 72", "mc 01 56")
    await tour.look("remote_playback")
    await tour.tap("Picture, Screen off", "kd 01 01")
    await expect(tour.card.get_by_role("status").first).to_contain_text("Screen off")
    await tour.look("remote_picture")
    await tour.tap("Screen off", "kd 01 00")

    tv.quirks.refused = {"mc"}
    await tour.button("Direction pad").click()
    await tour.button("Menu").click()
    await expect(tour.toast.get_by_text("refused the key Menu").first).to_be_visible()
    await look(tour.page, "remote_refusal")
    tv.quirks.refused = ()
    await tour.tap("OK", "mc 01 44")
    await expect(tour.toast.get_by_text("refused").first).to_be_hidden(timeout=3000)


async def _hold(tour: Tour, tv: SimulatedSet) -> None:
    """Hold a key of a slow TV, on which presses would pile up if they could."""
    page = tour.page
    tv.quirks.reply_time = 0.2
    for what, end in (
        ("on release", page.mouse.up),
        ("on leaving the button", lambda: page.mouse.move(0, 0)),
        ("when the page is hidden", lambda: page.evaluate(_HIDE)),
        ("when the connection drops", lambda: page.evaluate(_DISCONNECT)),
    ):
        tv.keys.clear()
        await tour.button("Right").hover()
        await page.mouse.down()
        await obeyed("a held arrow repeats", lambda: len(tv.keys) >= 3)
        await end()
        count = len(tv.keys)
        await asyncio.sleep(1.5)
        # The press that was under way may still arrive.
        require(len(tv.keys) <= count + 1, f"it stops {what}")
        await page.mouse.up()
    tv.quirks.reply_time = 0.01

    await tour.button("Right").hover()
    await page.mouse.down()
    await asyncio.sleep(11)
    count = len(tv.keys)
    await asyncio.sleep(1)
    require(len(tv.keys) <= count + 1, "it stops after 10 s")
    await page.mouse.up()


async def _see_each_status(tour: Tour, tv: SimulatedSet, unplug: ExitStack) -> None:
    tv.quirks.refused = {"kf", "ke"}  # The sound goes out by ARC.
    await expect(tour.card.get_by_role("slider", name="Volume")).to_have_count(0)
    await tour.tap("Volume down", "mc 01 03")
    await tour.look("remote_arc")

    status = tour.card.get_by_role("status").first
    await tour.tap("Power", "ka 01 00")
    await expect(status).to_have_text("Off")
    await expect(tour.button("OK")).to_be_disabled()
    await tour.look("remote_off")
    tv.quirks.warm_up = 8
    await asyncio.sleep(1)  # Or it would be a double tap.
    await tour.button("Power").click()
    await expect(status).to_have_text("Warming up")
    await tour.button("Cable box").click()
    await expect(tour.button("Cable box")).to_have_attribute("aria-busy", "true")
    await tour.look("remote_warming_up")
    await expect(status).to_contain_text("On · Cable box")
    unplug.close()
    await expect(status).to_have_text("Port lost")
    await tour.look("remote_lost")


async def _check_picker(page: Page, hass: Instance) -> None:
    (player,) = await players(hass)
    suggestions = await page.evaluate(
        """entities => entities.map(entity => window.customCards
            .find(card => card.type === "lg-rs232-remote")
            .getEntitySuggestion(document.querySelector("home-assistant").hass, entity))
        """,
        [player, "media_player.other"],
    )
    config = {"type": "custom:lg-rs232-remote", "entity": player}
    require(suggestions == [{"config": config}, None], "it is suggested for our TV")

    await page.set_viewport_size({"width": 1280, "height": 900})
    await page.goto(f"{hass.url}/{DASHBOARD}/0?edit=1")
    await page.locator("hui-card-edit-mode").first.click()
    dialog = page.locator("hui-dialog-edit-card")
    await expect(dialog.locator("ha-selector-entity")).to_be_visible()
    await expect(dialog.get_by_role("button", name="Volume up")).to_be_visible()
    print("ok ", "it has a visual editor with a preview")

    await page.goto(f"{hass.url}/{DASHBOARD}/0?edit=1")
    await page.locator("hui-grid-section button.add").first.click()
    await page.get_by_text("By card").click()
    picker = page.locator("hui-card-picker")
    await picker.get_by_role("textbox").or_(picker.get_by_role("searchbox")).fill("LG")
    for tag in ("lg-rs232-remote", "lg-rs232-wall"):
        await expect(picker.locator(tag).get_by_text("Console").first).to_be_visible()
    print("ok ", "both cards are in the picker, with a live preview")
    await page.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    await page.goto(f"{hass.url}/{DASHBOARD}")


async def _tour_remote() -> None:
    line = Line(tv := SimulatedSet("webos"))
    with ExitStack() as unplug:
        port = unplug.enter_context(closing(PtyPort(line)))
        async with running() as hass, open_page(*PHONE) as page:
            await add_sets(hass, port.url, range(1, 2), "webos")
            await _name_things(hass)
            await add_dashboard(hass)
            await log_in(page, hass, DASHBOARD)
            tour = Tour(page, line, "lg-rs232-remote")
            await _use_everyday_part(tour)
            await _check_picker(page, hass)  # From here on the cache is warm.
            await page.emulate_media(color_scheme="dark")
            await _use_panels(tour, tv)
            await _hold(tour, tv)
            await _see_each_status(tour, tv, unplug)


if __name__ == "__main__":
    print(f"The cards on Home Assistant {__version__}:")
    try:
        asyncio.run(_tour_remote())
        asyncio.run(tour_thumb())
        asyncio.run(tour_cinema())
        asyncio.run(tour_wall())
    except FailedError as error:
        sys.exit(f"Failed: {error}")
