"""One card on a page, and the checks of what reaches the TVs and the screen."""

import asyncio

from playwright.async_api import Locator, Page

from tools.simulator import Line

from .instance import FailedError, Instance
from .page import SCREENSHOTS, look, obeyed

PHONE = 360, 640
SMALLEST_TARGET = 44
# The tiles of a large wall are small, but a list above them has those that matter.
_CONTROLS = "button:not(.compact *), select, input"
_SIZES = """controls => controls
    .filter(control => control.checkVisibility())
    .flatMap(control => [control.offsetWidth, control.offsetHeight])"""


def require(condition: object, what: str) -> None:
    """Fail unless something is true."""
    if not condition:
        raise FailedError(f"It is not true that {what}")
    print("ok ", what)


class Tour:
    """One card on a page, and the line that its TVs are on."""

    def __init__(self, page: Page, line: Line, tag: str) -> None:
        """Take the card's tag."""
        self.page, self.line = page, line
        self.card = page.locator(tag).first
        self.toast = page.locator("notification-manager")

    def button(self, name: str) -> Locator:
        """Find a button as a screen reader does."""
        return self.card.get_by_role("button", name=name, exact=True)

    def writes(self) -> list[str]:
        """Return each frame that is no query."""
        frames = (frame.decode().strip() for frame in self.line.requests)
        return [frame for frame in frames if not frame.endswith(" ff")]

    async def tap(self, names: str, *frames: str) -> None:
        """Tap the buttons of a list with commas, and expect just these frames."""
        self.line.requests.clear()
        for name in names.split(", "):
            await self.button(name).click()
        await self.sent(names, *frames)

    async def sent(self, what: str, *frames: str) -> None:
        """Wait for these frames, in any order, and no other."""
        try:
            await obeyed(
                f"{what}: {', '.join(frames[:2]) or 'nothing is sent'}",
                lambda: sorted(self.writes()) == sorted(frames),
            )
        except FailedError as error:
            raise FailedError(f"{error}. Sent: {self.writes()}") from None

    async def sends_nothing(self, what: str) -> None:
        """Fail if any frame follows."""
        await asyncio.sleep(1)
        require(not self.writes(), f"{what} sends nothing")

    async def look(self, name: str) -> None:
        """Save a picture, and fail if the card is hard to use on a phone."""
        await look(self.page, name)
        await self.card.screenshot(path=SCREENSHOTS / f"{name}_card.png")
        sizes = await self.card.locator(_CONTROLS).evaluate_all(_SIZES)
        box = await self.card.bounding_box()
        if min(sizes) < SMALLEST_TARGET:
            raise FailedError(f"A control of {name} is only {min(sizes)} px")
        if not box or box["y"] + box["height"] > PHONE[1]:
            raise FailedError(f"{name} does not fit a phone: {box}")


async def set_language(hass: Instance, page: Page, language: str) -> None:
    """Change the user's language, and load the page anew."""
    await hass.command(
        "frontend/set_user_data", key="language", value={"language": language}
    )
    await page.reload()
