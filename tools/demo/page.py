"""What each tour of the frontend needs: a page, a login and a close look."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
import re
import shutil

from playwright.async_api import Page, async_playwright, expect

from tools.config_dir import ROOT

from .instance import USERNAME, FailedError, Instance, until

SCREENSHOTS = ROOT / "build" / "screenshots"
# A key such as aspect_ratio, or a placeholder that was not filled.
_RAW_KEY = re.compile(r"\b[a-z0-9]+_[a-z0-9_]+\b|\{\w+\}|Translation error")
_UNDRAWN_ICONS = """icons => icons
    .filter(icon => icon.icon && icon.checkVisibility())
    .filter(icon => !icon.shadowRoot.querySelector("ha-svg-icon")?.path)
    .map(icon => icon.icon)"""


async def look(page: Page, name: str) -> None:
    """Take a screenshot, and fail on a raw translation key or a missing icon."""

    async def icons_are_drawn() -> bool:
        return not await page.locator("ha-icon").evaluate_all(_UNDRAWN_ICONS)

    await page.wait_for_timeout(1000)  # For animations.
    await until(icons_are_drawn, f"the icons of {name}")
    await page.screenshot(path=SCREENSHOTS / f"{name}.png")
    if raw := await page.get_by_text(_RAW_KEY).filter(visible=True).all_inner_texts():
        raise FailedError(f"Raw text on {name}: {raw}")


async def obeyed(what: str, done: Callable[[], bool]) -> None:
    """Wait until something has happened on a set."""

    async def condition() -> bool:
        return done()

    await until(condition, what)
    print("ok ", what)


async def log_in(page: Page, hass: Instance, path: str) -> None:
    """Open a page as the owner."""
    await page.goto(f"{hass.url}/{path}")
    await page.locator("input[name=username]").fill(USERNAME)
    await page.locator("input[name=password]").fill(hass.password)
    await page.get_by_role("button", name="Log in").click()


@asynccontextmanager
async def open_page(
    width: int, height: int, *, has_touch: bool = False, has_worker: bool = False
) -> AsyncIterator[Page]:
    """Start Chromium with an empty cache. A failure leaves a screenshot."""
    expect.set_options(timeout=30_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(
            executable_path=shutil.which("chromium")
        )
        page = await browser.new_page(
            viewport={"width": width, "height": height},
            service_workers="allow" if has_worker else "block",
            has_touch=has_touch,
        )
        try:
            yield page
        except Exception:
            await page.screenshot(path=SCREENSHOTS / "failure.png")
            raise
