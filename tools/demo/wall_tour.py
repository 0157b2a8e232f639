"""Use the wall card as an installer does, with one display dead."""

from contextlib import ExitStack, closing

from playwright.async_api import Page, expect

from tools.simulator import Line, PtyPort, SimulatedSet

from .instance import Instance, running
from .page import SCREENSHOTS, log_in, look, obeyed, open_page
from .steps import DASHBOARD, add_dashboard, add_sets, kill, players, show_cards
from .tour import PHONE, Tour, require, set_language

WALL = "lg-rs232-wall"
DEAD = 4
ALIVE = (1, 2, 3, 5, 6)
_SUGGESTION = f"""customElements.get("{WALL}")
    .getStubConfig(document.querySelector("home-assistant").hass)"""


async def _show(hass: Instance, entities: list[str], **config: object) -> None:
    await show_cards(hass, {"type": f"custom:{WALL}", "entities": entities, **config})


async def _expect_trouble(tour: Tour, status: str, *numbers: str) -> None:
    listed = tour.card.locator(f".troubles [data-status={status}] button")
    await expect(listed).to_have_text(list(numbers), timeout=60_000)


async def _reaches_the_living(tour: Tour, name: str, *frames: str) -> None:
    tour.line.requests.clear()
    await tour.button(name).click()
    expected = {frame.format(f"{n:02x}") for frame in frames for n in ALIVE}
    await obeyed(f"{name} reaches the living", lambda: expected <= set(tour.writes()))


async def _use_with_one_dead(
    tour: Tour, hass: Instance, sets: list[SimulatedSet]
) -> None:
    card, message = tour.card, tour.card.get_by_role("alert")
    await _expect_trouble(tour, "not_responding", "4")
    await _reaches_the_living(tour, "Tile 3 \u00d7 2", "dd {0} 32", "di {0} {0}")
    await expect(card.get_by_text("Tiled 3 \u00d7 2")).to_be_visible()
    await expect(tour.button("Tile 3 \u00d7 2")).to_have_attribute(
        "aria-pressed", "true"
    )
    await _reaches_the_living(tour, "HDMI 2", "xb {} 91")
    await expect(message).to_have_text("Not responding (Display 4)")
    await _expect_trouble(tour, "no_signal", "5")
    await tour.look("wall")

    sets[0].readouts["dw"] = "00"
    sets[1]["kd"] = 0x01
    sets[2]["xb"], sets[5]["dd"] = 0xC0, 0x00
    # Its turn to be read could be a minute away.
    sensor = {"entity_id": "sensor.lg_tv_6_video_wall"}
    await hass.api("services/homeassistant/update_entity", sensor)
    await _expect_trouble(tour, "other_input", "3")
    await _expect_trouble(tour, "partly_tiled", "6")
    await _expect_trouble(tour, "fault", "1")
    await _expect_trouble(tour, "screen_off", "2")
    await look(tour.page, "wall_troubles")
    sets[0].readouts["dw"] = "01"
    sets[1]["kd"] = 0x00
    await _reaches_the_living(tour, "Untile", "dd {} 00")
    await expect(card.get_by_text("Not tiled")).to_be_visible()

    sets[2].quirks.refused = {"xb", "mc"}
    await tour.button("HDMI 1").click()
    await expect(message).to_contain_text("playing media. (Display 3)")
    await look(tour.page, "wall_failure")
    sets[2].quirks.refused = ()
    sets[2]["xb"] = 0x90
    await expect(message).to_have_text("Not responding (Display 4)")
    await _reaches_the_living(tour, "All off", "ka {} 00")
    await expect(card.get_by_text("Off", exact=True)).to_have_count(len(ALIVE))
    await expect(message).to_have_text("Not responding (Display 4)")
    sets[DEAD - 1].mains = True
    await expect(message).to_be_empty()
    print("ok ", "a message names the display, and goes with its cause")
    await tour.button("All on").click()
    await obeyed("All on", lambda: all(tv.on for tv in sets))


async def _use_with_two_missing(tour: Tour, hass: Instance, wall: list[str]) -> None:
    entries = await hass.api("config/config_entries/entry?domain=lg_rs232")
    ids = {entry["title"]: entry["entry_id"] for entry in entries}
    await hass.command(
        "config_entries/disable", entry_id=ids["LG TV 2"], disabled_by="user"
    )
    await _show(hass, [*wall[:3], "media_player.deleted", *wall[4:]])
    await _expect_trouble(tour, "missing", "2", "?")
    grid = (f"dd {n:02x} 32" for n in (1, 3, 5, 6))
    places = (f"di {n:02x} {n:02x}" for n in (1, 3, 5, 6))
    await tour.tap("Tile 3 \u00d7 2", *grid, *places)
    await tour.look("wall_missing")

    others = [x for x in wall if x != wall[1]]
    suggestion = await tour.page.evaluate(_SUGGESTION)
    expected = {"entities": others, "columns": 3, "empty": [2]}
    require(suggestion == expected, "the picker suggests one port, with its gap")


async def _see_a_large_wall(
    tour: Tour, hass: Instance, page: Page, wall: list[str]
) -> None:
    gone = [f"media_player.deleted_{number}" for number in range(2)]
    await _show(
        hass, [*wall, *gone], title="Lobby", columns=5, empty=list(range(8, 25))
    )
    await expect(tour.card.locator(".displays > *")).to_have_count(25)
    await tour.look("wall_of_25")
    await tour.card.locator(".troubles [data-status=no_signal] button").click()
    await expect(
        page.locator("ha-more-info-dialog").get_by_text("LG TV 5").first
    ).to_be_visible()
    await set_language(hass, page, "he")
    await page.keyboard.press("Escape")
    tiles = tour.card.locator(".displays button")
    first, second = [await tiles.nth(number).bounding_box() for number in (0, 1)]
    require(first and second and first["x"] < second["x"], "Hebrew mirrors no wall")


async def _see_the_actions_editor(page: Page, hass: Instance) -> None:
    action = {"action": "lg_rs232.apply_settings", "target": {}, "data": {}}
    automation = {"alias": "Opening", "triggers": [], "actions": [action]}
    await hass.api("config/automation/config/opening", automation)
    await page.set_viewport_size({"width": 1440, "height": 1100})
    await set_language(hass, page, "en")
    await page.goto(f"{hass.url}/config/automation/edit/opening")
    await page.locator("ha-automation-action-row").click(position={"x": 30, "y": 20})
    await page.locator("ha-service-control ha-checkbox").first.click()
    await page.locator("ha-selector-object").get_by_role("button", name="Add").click()
    await expect(
        page.locator("dialog-form").get_by_text("Backlight").first
    ).to_be_visible()
    await page.screenshot(path=SCREENSHOTS / "apply_settings.png")
    print("ok ", "the editor has a field for each common setting")


async def _fill_in_a_schedule(page: Page, hass: Instance) -> None:
    timers = [{"days": "mon_fri", "at": "07:00:00"}]
    action = {"action": "lg_rs232.set_schedule", "data": {"turn_on": timers}}
    automation = {"alias": "Hours", "triggers": [], "actions": [action]}
    await hass.api("config/automation/config/hours", automation)
    await page.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    await page.goto(f"{hass.url}/config/automation/edit/hours")
    await page.locator("ha-automation-action-row").click(position={"x": 30, "y": 20})
    timer_list = page.locator("ha-selector-object").first
    await timer_list.scroll_into_view_if_needed()
    await page.screenshot(path=SCREENSHOTS / "schedule.png")
    await timer_list.get_by_role("button", name="Add").click()
    await expect(page.locator("dialog-form ha-selector-time")).to_be_visible()
    await expect(page.locator("dialog-form").get_by_text("Days").first).to_be_visible()
    await page.wait_for_timeout(1000)
    await page.screenshot(path=SCREENSHOTS / "schedule_timer.png")
    print("ok ", "the editor takes a timer's days and time")


async def tour_wall() -> None:
    """Run the tour."""
    ids = range(1, 7)
    sets = [SimulatedSet("signage_2018", set_id) for set_id in ids]
    sets[4].readouts["sv 02"] = "0200"
    with (
        ExitStack() as unplug,
        closing(PtyPort(Line(SimulatedSet("webos", 9)))) as lounge,
    ):
        port = unplug.enter_context(closing(PtyPort(line := Line(*sets))))
        async with running() as hass, open_page(*PHONE) as page:
            await add_sets(hass, port.url, ids, "signage_2018")
            wall = await players(hass)
            await add_dashboard(hass, 3)
            await kill(hass, sets, DEAD)
            await add_sets(hass, lounge.url, range(9, 10), "webos")
            await log_in(page, hass, DASHBOARD)
            tour = Tour(page, line, WALL)
            await _use_with_one_dead(tour, hass, sets)
            await _use_with_two_missing(tour, hass, wall)
            await _see_a_large_wall(tour, hass, page, wall)

            await _show(hass, wall[2:], columns=2)
            unplug.close()
            await expect(
                tour.card.locator(".troubles [data-status=lost]")
            ).to_be_visible()
            await tour.button("All off").click()
            await expect(tour.card.get_by_role("alert")).to_have_text(
                "Port lost (Displays 3-6)"
            )
            await tour.look("wall_lost")
            await _see_the_actions_editor(page, hass)
            await _fill_in_a_schedule(page, hass)
