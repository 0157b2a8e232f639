"""Use the integration as a person does, in the real frontend, and check the set."""

import asyncio
from contextlib import closing
import re
import sys

from playwright.async_api import Page, expect

from tools.simulator import Line, PtyPort, SimulatedSet
from tools.simulator.televisions import ODD_TV

from .instance import FailedError, Instance, running
from .options_tour import correct_the_tv, see_errors
from .page import log_in, look, obeyed, open_page
from .steps import players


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
    await look(page, "port")
    await dialog.get_by_role("button", name="Next").click()

    await expect(dialog.get_by_text("from its model number")).to_be_visible()
    await look(page, "generation")
    await dialog.locator("ha-selector-select").click()
    await look(page, "generations")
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
    await obeyed("a slider sets the contrast", lambda: 40 <= tv["kg"] <= 60)

    row = page.locator("hui-select-entity-row").filter(has_text="Aspect ratio")
    await row.locator("ha-select").click()
    await row.get_by_text("4:3").click()
    await obeyed("a list sets the aspect ratio", lambda: tv["kc"] == 0x01)
    tv["kc"] = 0x03
    await look(page, "device")


async def _open_triggers(page: Page, hass: Instance) -> None:
    """See each trigger's row name its TV, and the picker in its editor."""
    target = {"entity_id": (await players(hass))[0]}
    names = ("turn_on", "ready", "input_selected")
    triggers = [{"trigger": f"lg_rs232.{name}", "target": target} for name in names]
    automation = {"alias": "Console", "triggers": triggers, "actions": []}
    await hass.api("config/automation/config/console", automation)
    await page.goto(f"{hass.url}/config/automation/edit/console")
    rows = page.locator("ha-automation-trigger-row")
    await expect(rows.filter(has_text="LG 50PK350")).to_have_count(len(names))
    await rows.last.click(position={"x": 30, "y": 20})
    await expect(page.locator("ha-selector-target")).to_be_visible()
    await look(page, "triggers")
    print("ok ", "each trigger names its TV in the editor")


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
    await dialog.get_by_text("Weitere Optionen").wait_for()
    await look(page, "options_de")
    await dialog.get_by_text("Eingänge", exact=True).click()
    await dialog.get_by_role("button", name="Weiter").click()
    await expect(dialog.get_by_text("Eingänge benennen")).to_be_visible()
    await look(page, "input_names_de")

    await page.goto(address)
    await (
        page.locator("ha-config-entry-row")
        .get_by_role("button", name="Menü")
        .first.click()
    )
    await page.get_by_text("Neu konfigurieren").click()
    await expect(dialog.get_by_text("Verbindung ändern")).to_be_visible()
    await look(page, "port_de")
    await dialog.get_by_role("button", name="Weiter").click()
    await expect(dialog.get_by_text("In Gebrauch")).to_be_visible()
    await look(page, "generation_de")
    print("ok ", "the dialogs are in German too")


async def main() -> None:
    """Run the whole tour."""
    tv = SimulatedSet(ODD_TV)
    with closing(PtyPort(Line(tv))) as port:
        async with running() as hass, open_page(1440, 1100) as page:
            await log_in(page, hass, "config/integrations/dashboard")
            await _add_integration(page, port.url)
            await _use_device_page(page, hass, tv)
            await page.set_viewport_size({"width": 360, "height": 640})
            await see_errors(page, hass)
            await correct_the_tv(page, hass, tv)
            await page.set_viewport_size({"width": 1440, "height": 1100})
            await _open_triggers(page, hass)
            await _look_in_german(page, hass)
    hass.check_log()


if __name__ == "__main__":
    try:
        asyncio.run(main())
    except FailedError as error:
        sys.exit(f"Failed: {error}")
