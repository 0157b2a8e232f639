"""Go through the options on a phone's screen."""

import re

from playwright.async_api import Locator, Page, expect

from tools.simulator import SimulatedSet

from .instance import Instance, until
from .page import look, obeyed
from .steps import players

LONG_LIST = "Kanal;Sendername;Platz\n" + "".join(
    f"{21 + n % 40};<b>Sender</b> {n};{n}\n" for n in range(1, 300)
)
_BUTTON = re.compile("^(Next|Submit)$")
# Scrolls all that an element lies in, across shadow roots and slots.
_SCROLL = """(node, top) => {
    while (node = node.assignedSlot ?? node.parentNode ?? node.host) {
        node.scrollTop = top;
    }
}"""


async def _open(page: Page, hass: Instance, *menu_choices: str) -> Locator:
    await page.goto(f"{hass.url}/config/integrations/integration/lg_rs232")
    await page.get_by_role("button", name="Configure").click()
    dialog = page.locator("dialog-data-entry-flow")
    for choice in menu_choices:
        await dialog.get_by_text(choice, exact=True).click()
    return dialog


async def _submit(dialog: Locator) -> None:
    await dialog.get_by_role("button", name=_BUTTON).click()


async def _refused(dialog: Locator, field: Locator, typed: str, message: str) -> None:
    """See an error at both ends of the dialog's scroll, and the text kept."""
    await field.fill(typed)
    await _submit(dialog)
    error = dialog.get_by_text(message)
    for top in (0, 100_000):
        await error.evaluate(_SCROLL, top)
        await expect(error).to_be_in_viewport(ratio=0.9)
    await expect(field).to_have_value(typed)
    await look(dialog.page, f"error_{message.split(maxsplit=1)[0]}")


async def _paste_a_list(dialog: Locator, box: Locator) -> None:
    await box.fill(LONG_LIST)
    await _submit(dialog)
    await dialog.locator("ha-selector-select").last.click()
    await dialog.page.get_by_text("Platz: 1, 2").last.click()
    await look(dialog.page, "channel_columns")
    await _submit(dialog)
    await expect(dialog.get_by_text("<b>Sender</b> 2 = 2").first).to_be_in_viewport()
    await look(dialog.page, "channel_check")
    await _submit(dialog)
    await dialog.get_by_role("button", name="Finish").click()
    print("ok ", "a pasted list is shown as it was understood")


async def see_errors(page: Page, hass: Instance) -> None:
    """Make a mistake on each page."""
    dialog = await _open(page, hass)
    await dialog.get_by_text("Other options").wait_for()
    await look(page, "options")
    text = dialog.get_by_role("textbox")
    number = dialog.locator("ha-selector-number input").first

    await _open(page, hass, "Channels")
    await _refused(dialog, text, "BBC One\n" * 300, "needs a name and a number")
    await _paste_a_list(dialog, text)
    await _open(page, hass, "Players on the inputs")
    await dialog.get_by_text("what a box plays").wait_for()
    await look(page, "players")
    await _open(page, hass, "Install blueprints")
    await dialog.get_by_role("checkbox").first.wait_for(state="attached")
    await look(page, "blueprints")
    await _open(page, hass, "Sound")
    await _refused(dialog, number, "150", "volume has to be from 0 to 100")
    await _open(page, hass, "Other options")
    await _refused(dialog, number, "301", "checks has to be from 1 to 300")
    await _open(page, hass, "Inputs")
    await _submit(dialog)
    first = dialog.get_by_role("textbox", name="HDMI 1")
    await _refused(dialog, first, "RGB", "both called")
    await first.fill("")
    last = dialog.get_by_role("textbox", name="HDMI 4")
    await _refused(dialog, last, "x" * 65, "most 64 characters")
    print("ok ", "each error in the options is in view on a phone")


async def correct_the_tv(page: Page, hass: Instance, tv: SimulatedSet) -> None:
    """Correct a list and add a number, and see both reach the TV."""
    dialog = await _open(page, hass, "Correct or add a control", "Correct a control")
    await dialog.locator("ha-selector-select").click()
    await page.get_by_text("Aspect ratio", exact=True).last.click()
    await _submit(dialog)
    box = dialog.get_by_role("textbox", name="Aspect ratio")
    await _refused(dialog, box, f"{await box.input_value()}\nWide = zz", "no hex code")
    await box.fill("4:3 = 00\n16:9 = 01\nPanorama = 03")
    await _save(dialog, "OK 03")

    await _open(page, hass, "Correct or add a control", "Add a control")
    await dialog.get_by_role("textbox", name="Name").fill("PIP size")
    command = dialog.get_by_role("textbox", name="Command")
    await _refused(dialog, command, "mc", "read all day")
    await command.fill("kp")
    await _submit(dialog)
    highest = dialog.locator("ha-selector-number input").last
    await _refused(dialog, highest, "0", "above the lowest")
    await highest.fill("2")
    await _save(dialog, "OK 01")

    async def is_offered() -> bool:
        return any(x.endswith("_pip_size") for x in await hass.states())

    await until(is_offered, "the new control")
    settings = {"aspect_ratio": "4:3", "own_kp": 2}
    data = {"entity_id": (await players(hass))[0], "settings": settings}
    await hass.api("services/lg_rs232/apply_settings", data)
    await obeyed("corrections reach the TV", lambda: (tv["kc"], tv["kp"]) == (0, 2))


async def _save(dialog: Locator, answer: str) -> None:
    await _submit(dialog)
    await expect(dialog.get_by_text(answer)).to_be_in_viewport()
    await look(dialog.page, "answer")
    await dialog.get_by_text("Save", exact=True).click()
    await dialog.get_by_role("button", name="Finish").click()
