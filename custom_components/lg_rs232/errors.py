"""Turn the protocol package's errors into translated ones."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from .const import DOMAIN
from .lgtv import (
    ClosedError,
    InvalidError,
    LgError,
    NoReplyError,
    OtherInputError,
    PortError,
    PowerError,
    ScheduleError,
    SetOffError,
    SupersededError,
    TooManyCallsError,
)

_KEYS: dict[type[LgError], str] = {
    ClosedError: "closed",
    NoReplyError: "no_reply",
    OtherInputError: "needs_input",
    PortError: "port_lost",
    PowerError: "power_failed",
    SetOffError: "tv_off",
    SupersededError: "superseded",
    TooManyCallsError: "too_many_calls",
}


def translatable[E: HomeAssistantError](
    kind: type[E], key: str, /, **details: object
) -> E:
    """Return an error with one of our messages."""
    texts = {name: str(value) for name, value in details.items()}
    return kind(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts
    )


# For input that must not be sent, and for what could not be done.
invalid = partial(translatable, ServiceValidationError)
failure = partial(translatable, HomeAssistantError)


async def async_explain(
    hass: HomeAssistant,
    error: HomeAssistantError,
    language: str | None = None,
    otherwise: str | None = None,
) -> str:
    """Return the message of an error of ours, by default in the system's language."""
    language = language or hass.config.language
    texts = await async_get_translations(hass, language, "exceptions", [DOMAIN])
    key = f"component.{error.translation_domain}.exceptions.{error.translation_key}"
    if text := texts.get(f"{key}.message"):
        return text.format_map(error.translation_placeholders or {})
    return otherwise or str(error)


@contextmanager
def translated(refusal: str = "refused", /, **details: str) -> Iterator[None]:
    """Translate errors. `refusal` is the message for an NG, with its likely reason."""
    try:
        yield
    except InvalidError as err:
        raise invalid(err.problem, **(details | err.details)) from err
    except ScheduleError as err:
        raise failure(err.problem, **err.details) from err
    except LgError as err:
        raise failure(_KEYS.get(type(err), refusal), **details) from err
