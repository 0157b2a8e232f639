"""Use a box, a receiver and a scene on a phone, with the service worker on."""

from contextlib import closing

from playwright.async_api import Page, expect

from tools.simulator import Line, PtyPort, SimulatedSet

from .box import EPISODES
from .instance import Instance, running
from .options import set_options
from .page import log_in, look, obeyed, open_page
from .receiver import CONFIG, RECEIVER, connect_receiver
from .steps import DASHBOARD, add_dashboard, add_sets, players
from .tour import PHONE, Tour, require

CHANNELS = "\n".join(["Sat.1 = 5", *(f"Station {n} = {n}" for n in range(6, 305))])
# The frontend reloads the page once its worker is ready.
_HAS_WORKER = '() => performance.getEntriesByType("navigation")[0].workerStart > 0'
_CACHED = """async () => {
    const stores = await Promise.all((await caches.keys()).map((x) => caches.open(x)));
    const requests = await Promise.all(stores.map((store) => store.keys()));
    return requests.flat().map((request) => request.url);
}"""


async def _use_the_box(tour: Tour) -> None:
    status = tour.card.get_by_role("status").first
    await expect(status).to_have_text(EPISODES[0])
    await expect(tour.card.locator("img")).to_be_visible()
    await tour.tap("Playback and color keys, Skip forward")
    await expect(status).to_have_text(EPISODES[1])
    await tour.tap("Volume up")
    await expect(tour.card.get_by_role("slider", name="Volume")).to_have_value("32")
    await tour.look("remote_box")

    await status.click()
    dialog = tour.page.locator("ha-more-info-dialog")
    await expect(dialog.get_by_text(EPISODES[1]).first).to_be_visible()
    await look(tour.page, "player_box")
    await dialog.locator("[action=media_pause]").click()
    await expect(dialog.locator("[action=media_play]")).to_be_visible()
    await tour.sends_nothing("the box's pause in Home Assistant's own dialog")


async def _browse(tour: Tour) -> None:
    page = tour.page
    await page.get_by_role("button", name="Browse media").click()
    browser = page.locator("ha-media-player-browse")
    await expect(browser.get_by_text("Inputs")).to_be_in_viewport()
    await look(page, "media_folders")
    # A row's ripple lies over its text, and takes the click.
    await browser.get_by_text("Named channels").click(force=True)
    await expect(browser.get_by_text("Station 9", exact=True)).to_be_in_viewport()
    await look(page, "media_browser")
    await browser.get_by_text("Sat.1", exact=True).click(force=True)
    await tour.sent("a channel in the media browser", "ma 01 00 05 10")
    await page.reload()
    await expect(tour.card.get_by_role("status").first).to_contain_text("5 · Sat.1")


async def _apply_the_scene(tour: Tour, hass: Instance, tv: SimulatedSet) -> None:
    both = [*await players(hass), RECEIVER]
    await hass.api("services/media_player/turn_off", {"entity_id": both})
    await hass.api("services/scene/turn_on", {"entity_id": "scene.film"})
    await expect(tour.card.get_by_role("slider", name="Volume")).to_have_value("60")
    await obeyed("the scene has set the picture", lambda: tv["kg"] == 40)


async def _open_during_a_restart(tour: Tour, hass: Instance, page: Page) -> None:
    """Have the worker serve the page. It must not choose the release of the cards."""
    cached = await page.evaluate(_CACHED)
    require(any("/lg_rs232/" in x for x in cached), "the worker holds the cards")
    await hass.stop()
    await page.reload()
    await page.wait_for_timeout(2000)
    is_loaded = await page.evaluate("!!window.customCards?.length")
    require(not is_loaded, "a page gets no cards from the worker during a restart")
    await hass.start()
    await expect(tour.button("Power")).to_be_enabled(timeout=120_000)
    print("ok ", "it gets them once Home Assistant is back")


async def tour_cinema() -> None:
    """Run the tour."""
    line = Line(tv := SimulatedSet("eu_2009"))
    with closing(PtyPort(line)) as port:
        async with (
            running(config=CONFIG) as hass,
            open_page(*PHONE, has_worker=True) as page,
        ):
            await add_sets(hass, port.url, range(1, 2), "eu_2009")
            await set_options(hass, "channels", {"channels": CHANNELS})
            await connect_receiver(hass, (await players(hass))[0])
            await add_dashboard(hass)
            # Without HTTPS, the frontend starts its worker under this name alone.
            hass.url = hass.url.replace("127.0.0.1", "localhost")
            await log_in(page, hass, DASHBOARD)
            tour = Tour(page, line, "lg-rs232-remote")
            await expect(tour.card).to_be_visible()
            await page.wait_for_function(_HAS_WORKER)
            await _use_the_box(tour)
            await _browse(tour)
            await _apply_the_scene(tour, hass, tv)
            await _open_during_a_restart(tour, hass, page)
