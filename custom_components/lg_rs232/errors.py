"""Turn the protocol package's errors into translated ones."""

from collections.abc import Iterator
from contextlib import contextmanager

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN
from .lgtv import (
    ClosedError,
    InvalidError,
    LgError,
    NoReplyError,
    PortError,
    PowerError,
    SetOffError,
    SupersededError,
    TooManyCallsError,
)

_KEYS: dict[type[LgError], str] = {
    ClosedError: "closed",
    NoReplyError: "no_reply",
    PortError: "port_lost",
    PowerError: "power_failed",
    SetOffError: "tv_off",
    SupersededError: "superseded",
    TooManyCallsError: "too_many_calls",
}


def invalid(key: str, /, **details: object) -> ServiceValidationError:
    """Return the error for input that must not be sent."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in details.items()},
    )


@contextmanager
def translated(refusal: str = "refused", /, **details: str) -> Iterator[None]:
    """Translate errors. `refusal` is the message for an NG, with its likely reason."""
    try:
        yield
    except InvalidError as err:
        raise invalid(err.problem, **(details | err.details)) from err
    except LgError as err:
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key=_KEYS.get(type(err), refusal),
            translation_placeholders=details,
        ) from err
