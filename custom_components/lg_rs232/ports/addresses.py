"""Port names: as people type them, which of them mean the same, and their secrets."""

import asyncio
from os.path import realpath
import re
from unicodedata import normalize
from urllib.parse import SplitResult, parse_qsl, unquote, unquote_plus, urlsplit

from homeassistant.core import HomeAssistant
from homeassistant.helpers.redact import REDACTED

# A name that takes longer to look up is taken for another host.
LOOKUP_TIMEOUT = 1.0
LONGEST_NAME = 2048

_WRAPPING = " \t\r\n\"'`<>\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb\u200b\ufeff"
_HOST_AND_PORT = re.compile(r"([\w.-]+|\[[0-9a-fA-F:.]+\]) ?: ?([0-9]+)/?")
_TCP_SCHEMES = ("socket", "tcp", "rfc2217")
# The user and password before the host, and each parameter but those that pick a port.
_SECRET = re.compile(r"(?P<harmless>[?&]port_\w+=[^&]*)|(?<=://)[^?]*(?=@)|(?<==)[^&]+")
# Where signage takes frames on its own network socket.
_DISPLAY_PORT = re.compile(r"(socket|tcp)://[^/?]+:9761([/?].*)?")


def clean(text: str) -> str:
    """Return the port that was meant, or raise ValueError."""
    if len(text) > LONGEST_NAME:
        raise ValueError
    text = normalize("NFKC", text).strip(_WRAPPING)
    if bare := _HOST_AND_PORT.fullmatch(text):
        text = f"socket://{bare[1]}:{bare[2]}"
    elif re.fullmatch(r"(dev/)?tty\w+", text):
        text = f"/dev/{text.removeprefix('dev/')}"
    if not text.isprintable():
        raise ValueError
    if text.startswith("/"):
        return text
    scheme, separator, rest = text.partition("://")
    url = urlsplit(text)
    if not separator or (
        url.scheme in _TCP_SCHEMES and not (url.hostname and url.port)
    ):
        raise ValueError
    return f"{scheme.lower()}://{rest}"


def sleeps(device: str) -> bool:
    """Tell whether the port is a display's own, which leaves the network in standby."""
    return bool(_DISPLAY_PORT.fullmatch(device))


def is_proxy(device: str) -> bool:
    """Tell whether the port is an ESPHome node's, which forgets us on a reconnect."""
    return device.startswith(("esphome://", "esphome-hass://"))


def redact(device: str) -> str:
    """Return a port's name without its keys and passwords."""
    return _SECRET.sub(lambda found: found["harmless"] or REDACTED, device)


def describe(error: BaseException, device: str) -> str:
    """Return the text of an error, which may quote the port's secrets."""
    text = str(error) or type(error).__name__
    secrets = {
        decode(part)
        for secret in _SECRET.finditer(device)
        if not secret["harmless"]
        for part in (secret[0], *secret[0].split(":"))
        for decode in (str, unquote, unquote_plus)
        if part
    }
    for secret in sorted(secrets, key=len, reverse=True):
        text = text.replace(secret, REDACTED)
    return text


async def async_same_port(hass: HomeAssistant, one: str, other: str) -> bool:
    """Tell whether two names lead to the same port."""
    if one == other:
        return True
    if one.startswith("/") or other.startswith("/"):
        return await hass.async_add_executor_job(
            lambda: realpath(one) == realpath(other)
        )
    urls = urlsplit(one), urlsplit(other)
    if _on_host(urls[0]) != _on_host(urls[1]):
        return False
    if urls[0].hostname == urls[1].hostname:
        return True
    try:
        async with asyncio.timeout(LOOKUP_TIMEOUT):
            found = [await hass.loop.getaddrinfo(url.hostname, None) for url in urls]
    except OSError, UnicodeError:
        return False
    return bool({row[4][0] for row in found[0]} & {row[4][0] for row in found[1]})


def _on_host(url: SplitResult) -> object:
    """Return what tells the ports of one host apart."""
    if url.scheme in _TCP_SCHEMES:
        return url.port
    picked = sorted(x for x in parse_qsl(url.query) if x[0].startswith("port_"))
    return url.scheme, url.netloc.partition(":")[2], url.path.rstrip("/"), picked
