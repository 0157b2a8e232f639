"""Use two remotes on a phone: by touch, by keyboard, and across a restart."""

import asyncio
from contextlib import closing

from playwright.async_api import Locator, Page, expect

from tools.simulator import Line, PtyPort, SimulatedSet

from .instance import Instance, running
from .options import set_options
from .page import log_in, look, obeyed, open_page
from .steps import DASHBOARD, add_dashboard, add_sets, players, show_cards
from .tour import PHONE, Tour, require, set_language

REMOTE = "lg-rs232-remote"
LONG_NAME = "The Very Long Documentary Channel"
# A swipe goes on for a while, and a touch would only stop that.
_BACK_TO_THE_TOP = """async () => {
    do {
        scrollTo(0, 0);
        await new Promise((resolve) => setTimeout(resolve, 500));
    } while (scrollY > 0);
}"""
_SWALLOW_A_CLICK = """addEventListener("click", (event) => event.stopPropagation(), {
    capture: true,
    once: true,
})"""
CHANNELS = [
    *(f"Station {number} = {number}-1" for number in range(2, 30)),
    f"{LONG_NAME} East = 40-1",
    f"{LONG_NAME} West = 41-1 cable",
]


class Thumb:
    """Real touch events, which scroll the page as a finger does."""

    def __init__(self, tour: Tour) -> None:
        """Take the card."""
        self._tour = tour

    async def touch(
        self, control: Locator, share: float, *moves: tuple[int, int], rest: float = 0
    ) -> None:
        """Come down at a share of a control's width, move by each step, and lift."""
        page = self._tour.page
        await page.evaluate(_BACK_TO_THE_TOP)
        self._tour.line.requests.clear()
        session = await page.context.new_cdp_session(page)
        box = await control.bounding_box()
        assert box is not None
        x, y = box["x"] + share * box["width"], box["y"] + box["height"] / 2

        async def send(kind: str) -> None:
            points = [] if kind == "touchEnd" else [{"x": x, "y": y}]
            event = {"type": kind, "touchPoints": points}
            await session.send("Input.dispatchTouchEvent", event)

        await send("touchStart")
        for right, down in moves:
            for _ in range(5):
                x, y = x + right / 5, y + down / 5
                await send("touchMove")
        await asyncio.sleep(rest)
        await send("touchEnd")
        await session.detach()


async def _touch_without_a_click(tour: Tour, slider: Locator) -> None:
    """Touch as a finger does that stops a coasting page: the browser sends no click."""
    await tour.page.evaluate(_SWALLOW_A_CLICK)
    await Thumb(tour).touch(slider, 0.8)
    await tour.sends_nothing("a touch that is no click")


async def _touch(tour: Tour, tv: SimulatedSet) -> None:
    thumb, page = Thumb(tour), tour.page
    slider = tour.card.get_by_role("slider", name="Volume")
    await expect(slider).to_have_value("12")
    for name, control in (
        ("slider", slider),
        ("plus", tour.button("Volume up")),
        ("pad", tour.button("Down")),
    ):
        await thumb.touch(control, 0.9, (-15, -150))
        await tour.sends_nothing(f"a scroll from the {name}")
        require(await page.evaluate("scrollY") > 50, "the page has scrolled")
    await thumb.touch(slider, 0.3, (11, 0), (40, -150))
    await tour.sends_nothing("a scroll that sets off sideways")
    await _touch_without_a_click(tour, slider)
    await thumb.touch(slider, 0.8)
    await tour.sent("a tap far up the slider", "kf 01 11")
    await thumb.touch(tour.button("Volume up"), 0.5)
    await tour.sent("a tap on plus", "kf 01 12")
    await thumb.touch(slider, 0.5, (60, 0), (-60, 0))
    await tour.sends_nothing("a drag away and back")
    tv["kf"] = 20
    await expect(slider).to_have_value("20")

    await thumb.touch(slider, 0.1, (130, 0))
    await tour.sent("a drag past the limit", "kf 01 28")
    await expect(slider).to_have_value("40")
    await expect(tour.toast.get_by_text("goes up to 40").first).to_be_visible()
    await look(page, "remote_limit")
    await tour.button("Volume down").click(trial=True, timeout=2000)
    print("ok ", "a message leaves the volume's buttons free")
    await tour.toast.get_by_role("button").first.click()
    tv.keys.clear()
    await thumb.touch(tour.button("Right"), 0.5, rest=1.5)
    count = len(tv.keys)
    require(count >= 3, "a resting finger repeats")
    await asyncio.sleep(1.5)
    # The press that was under way may still arrive.
    require(len(tv.keys) <= count + 1, "it stops when the finger lifts")

    tour.line.requests.clear()
    await tour.button("Power").dblclick(delay=100)
    await asyncio.sleep(1.5)
    await tour.sent("a double tap on power", "ka 01 00")
    await tour.tap("Power", "ka 01 01")


async def _type(tour: Tour) -> None:
    keyboard = tour.page.keyboard
    await expect(tour.button("OK")).to_be_enabled()
    await tour.tap("Direction pad")
    for key in ("ArrowLeft", "Enter"):
        await keyboard.press(key)
    await tour.sent("arrows and Enter", "mc 01 07", "mc 01 44")
    await tour.tap("Channel number")
    await keyboard.type("12.")
    await keyboard.press("Enter")
    await tour.sent("typed digits", "ma 01 00 00 0c 00 01 22")
    await tour.tap("Keys (PIN), 4, 0", "mc 01 14", "mc 01 10")
    await tour.tap("Keys (PIN)")

    await tour.card.get_by_role("combobox", name="More").focus()
    for key in ("ArrowDown", "ArrowDown", "Escape"):
        await keyboard.press(key)
    await tour.sends_nothing("an arrow on a closed list")
    for key in ("End", "Enter"):
        await keyboard.press(key)
    await tour.sent("Enter on that list", "xb 01 60")

    await tour.tap("Named channels")
    await tour.card.get_by_role("searchbox").fill("very docu")
    await expect(tour.button("Station 2")).to_be_hidden()
    await tour.look("remote_channels")
    await tour.tap(f"{LONG_NAME} West", "ma 01 00 00 29 00 01 26")
    await expect(tour.card.get_by_text("Tuner: Cable")).to_be_visible()


async def _change_under_the_finger(tour: Tour, tv: SimulatedSet) -> None:
    await tour.tap("Channel number, 4, 7")
    tv.quirks.refused = {"kf", "ke"}  # The slider goes, as the sound moves to ARC.
    await expect(tour.card.get_by_role("slider", name="Volume")).to_have_count(0)
    await expect(tour.button("7")).to_be_focused()
    await expect(tour.card.locator("output")).to_be_empty()  # The digits expire.
    await tour.tap("4, 7, Go to the channel", "ma 01 00 00 2f 00 00 66")
    tv.quirks.refused = ()


async def _in_other_languages(tour: Tour, hass: Instance, tv: SimulatedSet) -> None:
    await set_language(hass, tour.page, "he")
    left, right = [await tour.button(x).bounding_box() for x in ("Left", "Right")]
    require(left and right and left["x"] < right["x"], "left is left in Hebrew")
    await tour.look("remote_rtl")
    await set_language(hass, tour.page, "de")
    await expect(tour.button("Antenne")).to_be_visible()
    tv.quirks.refused = {"mc"}
    await tour.card.locator(".channel_up").click()
    await expect(tour.toast.get_by_text("die Taste").first).to_be_visible()
    await look(tour.page, "remote_de")  # This fails on the ID of a key.
    tv.quirks.refused = ()
    await set_language(hass, tour.page, "en")


async def _restart(tour: Tour, hass: Instance, tv: SimulatedSet) -> None:
    await hass.stop()
    tv["kf"] = 33
    await hass.start()
    slider = tour.card.get_by_role("slider", name="Volume")
    await expect(slider).to_have_value("33", timeout=120_000)
    await tour.tap("Volume down", "kf 01 20")


async def _open_too_early(tour: Tour, page: Page) -> None:
    """See the page from before the integration has loaded, and then let that load."""
    await page.route("**/lg_rs232/**", lambda route: route.fulfill(status=404))
    await page.reload()
    await expect(page.get_by_text("Configuration error").first).to_be_visible()
    await page.unroute("**/lg_rs232/**")
    await tour.tap("OK", "mc 01 44")


async def tour_thumb() -> None:
    """Run the tour."""
    line = Line(tv := SimulatedSet("webos"), SimulatedSet("webos", 2))
    tv["kf"] = 12
    with closing(PtyPort(line)) as port:
        async with running() as hass, open_page(*PHONE, has_touch=True) as page:
            for set_id in (1, 2):
                await add_sets(hass, port.url, range(set_id, set_id + 1), "webos")
            await set_options(hass, "other", {"tuner": "atsc"})
            await set_options(hass, "channels", {"channels": "\n".join(CHANNELS)})
            await set_options(hass, "sound", {"max_volume": 40})
            await add_dashboard(hass)
            first, second = (
                {"type": f"custom:{REMOTE}", "entity": x} for x in await players(hass)
            )
            await show_cards(
                hass, {**first}, {**second, "grid_options": {"rows": 5}}, {**second}
            )
            await log_in(page, hass, f"{DASHBOARD}/0")
            tour = Tour(page, line, REMOTE)
            await _check_the_others(page, line)
            await _touch(tour, tv)
            await _type(tour)
            await _change_under_the_finger(tour, tv)
            await _in_other_languages(tour, hass, tv)
            await _restart(tour, hass, tv)
            await _open_too_early(tour, page)


async def _check_the_others(page: Page, line: Line) -> None:
    short, last = (page.locator(REMOTE).nth(number) for number in (1, 2))
    await last.get_by_role("button", name="Playback and color keys").click()
    await last.get_by_role("button", name="Prime Video").click()
    await obeyed("a later card has its words", lambda: b"mc 02 5c\r" in line.requests)
    upper, lower = [await x.locator("ha-card").bounding_box() for x in (short, last)]
    require(
        upper and lower and upper["y"] + upper["height"] <= lower["y"],
        "a card of fixed height ends above the next",
    )
