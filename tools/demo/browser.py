"""Use the integration as a person does, in the real frontend, and check the set."""

import asyncio
from collections.abc import Callable
from contextlib import closing
import re
import shutil
import sys

from playwright.async_api import Page, async_playwright, expect

from tools.config_dir import ROOT
from tools.simulator import Line, PtyPort, SimulatedSet

from .instance import USERNAME, FailedError, Instance, running, until
from .steps import DASHBOARD, add_dashboard

SCREENSHOTS = ROOT / "build" / "screenshots"
# A key such as aspect_ratio, or a placeholder that was not filled.
_RAW_KEY = re.compile(r"\b[a-z0-9]+_[a-z0-9_]+\b|\{\w+\}|Translation error")
_UNDRAWN_ICONS = """icons => icons
    .filter(icon => icon.icon && icon.checkVisibility())
    .filter(icon => !icon.shadowRoot.querySelector("ha-svg-icon")?.path)
    .map(icon => icon.icon)"""


async def _look(page: Page, name: str) -> None:
    """Take a screenshot, and fail on a raw translation key or a missing icon."""

    async def icons_are_drawn() -> bool:
        return not await page.locator("ha-icon").evaluate_all(_UNDRAWN_ICONS)

    await page.wait_for_timeout(1000)  # For animations.
    await until(icons_are_drawn, f"the icons of {name}")
    await page.screenshot(path=SCREENSHOTS / f"{name}.png")
    if raw := await page.get_by_text(_RAW_KEY).filter(visible=True).all_inner_texts():
        raise FailedError(f"Raw text on {name}: {raw}")


async def _obeyed(what: str, done: Callable[[], bool]) -> None:
    async def condition() -> bool:
        return done()

    await until(condition, what)
    print("ok ", what)


async def _log_in(page: Page, hass: Instance) -> None:
    await page.goto(f"{hass.url}/config/integrations/dashboard")
    await page.locator("input[name=username]").fill(USERNAME)
    await page.locator("input[name=password]").fill(hass.password)
    await page.get_by_role("button", name="Log in").click()


async def _add_integration(page: Page, device: str) -> None:
    await page.get_by_role("button", name="Add integration").first.click()
    dialog = page.locator("dialog-add-integration")
    await (
        dialog.get_by_role("textbox")
        .or_(dialog.get_by_role("searchbox"))
        .fill("LG TV RS-232")
    )
    await dialog.get_by_text("LG TV RS-232", exact=True).click()

    dialog = page.locator("dialog-data-entry-flow")
    await dialog.locator("ha-selector-serial_port").click()
    await page.get_by_text("Enter manually").click()
    await expect(page.get_by_text("Enter manually")).to_be_hidden()
    await expect(dialog.get_by_role("button", name="Choose from list")).to_be_visible()
    await dialog.get_by_role("textbox", name="Serial port").fill(device)
    await dialog.get_by_role("textbox", name="Model number").fill("lg 50pk350-zb")
    await dialog.get_by_text("Line speed and chains").click()
    await _look(page, "port")
    await dialog.get_by_role("button", name="Next").click()

    await expect(dialog.get_by_text("from its model number")).to_be_visible()
    await _look(page, "generation")
    await dialog.locator("ha-selector-select").click()
    await _look(page, "generations")
    await page.get_by_text("(42LW5400, 50PK350)").last.click()
    await dialog.get_by_role("button", name="Submit").click()
    await dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()
    print("ok ", "the set is added through its dialogs")


async def _use_device_page(page: Page, hass: Instance, tv: SimulatedSet) -> None:
    (device,) = (
        device
        for device in await hass.command("config/device_registry/list")
        if device["manufacturer"] == "LG"
    )
    await page.goto(f"{hass.url}/config/devices/device/{device['id']}")
    row = page.locator("hui-number-entity-row").filter(has_text="Contrast")
    await row.locator("ha-slider").click()
    await _obeyed("a slider sets the contrast", lambda: 40 <= tv["kg"] <= 60)

    row = page.locator("hui-select-entity-row").filter(has_text="Aspect ratio")
    await row.locator("ha-select").click()
    await row.get_by_text("Just Scan").click()
    await _obeyed("a list sets the aspect ratio", lambda: tv["kc"] == 0x09)
    await _look(page, "device")


async def _use_dashboard(page: Page, hass: Instance, tv: SimulatedSet) -> None:
    await add_dashboard(hass)
    await page.goto(f"{hass.url}/{DASHBOARD}")
    await page.locator("hui-button-card").filter(has_text="OK").click()
    await _obeyed("the pad presses a key", lambda: list(tv.keys) == [0x44])
    await expect(page.locator("hui-error-card, hui-warning")).to_have_count(0)
    await page.set_viewport_size({"width": 1440, "height": 660})
    await _look(page, "dashboard")


async def _open_options(page: Page, hass: Instance) -> None:
    await page.goto(f"{hass.url}/config/integrations/integration/lg_rs232")
    await page.get_by_role("button", name="Configure").click()
    dialog = page.locator("dialog-data-entry-flow")
    await expect(dialog.get_by_text("Maximum volume").first).to_be_visible()
    await dialog.get_by_role("textbox", name="Channel names").fill("BBC One = 1")
    await _look(page, "options")
    await dialog.get_by_role("button", name="Next").click()
    await expect(dialog.get_by_role("textbox", name="HDMI 2")).to_be_visible()
    await _look(page, "input_names")


async def _look_in_german(page: Page, hass: Instance) -> None:
    """Open each dialog in the language with the longest words."""
    await hass.command("config/core/update", language="de")
    await hass.command(
        "frontend/set_user_data", key="language", value={"language": "de"}
    )
    await page.set_viewport_size({"width": 1440, "height": 1400})
    dialog = page.locator("dialog-data-entry-flow")
    address = f"{hass.url}/config/integrations/integration/lg_rs232"
    await page.goto(address)
    await page.get_by_role("button", name="Konfigurieren").click()
    await dialog.get_by_text("Wenn der Fernseher Probleme macht").click()
    await _look(page, "options_de")
    await dialog.get_by_role("button", name="Weiter").click()
    await expect(dialog.get_by_text("Eingänge benennen")).to_be_visible()
    await _look(page, "input_names_de")

    await page.goto(address)
    await (
        page.locator("ha-config-entry-row")
        .get_by_role("button", name="Menü")
        .first.click()
    )
    await page.get_by_text("Neu konfigurieren").click()
    await expect(dialog.get_by_text("Verbindung ändern")).to_be_visible()
    await _look(page, "port_de")
    await dialog.get_by_role("button", name="Weiter").click()
    await expect(dialog.get_by_text("In Gebrauch")).to_be_visible()
    await _look(page, "generation_de")
    print("ok ", "the dialogs are in German too")


async def main() -> None:
    """Run the whole tour."""
    tv = SimulatedSet("eu_2009")
    expect.set_options(timeout=30_000)
    with closing(PtyPort(Line(tv))) as port:
        async with running() as hass, async_playwright() as playwright:
            browser = await playwright.chromium.launch(
                executable_path=shutil.which("chromium")
            )
            page = await browser.new_page(
                viewport={"width": 1440, "height": 1100}, service_workers="block"
            )
            try:
                await _log_in(page, hass)
                await _add_integration(page, port.url)
                await _use_device_page(page, hass, tv)
                await _open_options(page, hass)
                await _use_dashboard(page, hass, tv)
                await _look_in_german(page, hass)
            except Exception:
                await page.screenshot(path=SCREENSHOTS / "failure.png")
                raise
    hass.check_log()


if __name__ == "__main__":
    try:
        asyncio.run(main())
    except FailedError as error:
        sys.exit(f"Failed: {error}")
