"""Run Home Assistant as a process of its own, and talk to it over HTTP."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager, suppress
import json
import os
from pathlib import Path
import re
import secrets
import sys
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZipFile

from aiohttp import ClientError, ClientSession

from tools.config_dir import free_port, prepare

USERNAME = "demo"
START_TIMEOUT = 180
STOP_TIMEOUT = 30

_TRAFFIC_LOGGER = "custom_components.lg_rs232.lgtv.line.traffic"
_FRAME = re.compile(rf"\[{re.escape(_TRAFFIC_LOGGER)}\] (\w+): (.*)")
# Home Assistant logs these of its own accord; the second when its language changes.
_OF_ANY_INTEGRATION = re.compile(r"has not been tested by|Invalid domain \w+\.\w+")
_RECORD_START = re.compile(r"\d{4}-\d\d-\d\d ")


class FailedError(Exception):
    """Something did not go as it should."""


async def until(
    condition: Callable[[], Awaitable[object]], what: str, seconds: float = 20
) -> None:
    """Wait for a condition, or fail."""
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            while not await condition():  # noqa: ASYNC110 - it is in another process
                await asyncio.sleep(0.1)
            return
    raise FailedError(f"Timed out waiting for {what}")


class Instance:
    """A running Home Assistant, logged in to as its owner."""

    def __init__(self, url: str, session: ClientSession, folder: str) -> None:
        """Take the address, a session for it, and the configuration folder."""
        self.url = url
        self.password = secrets.token_hex(4)
        self.log: list[str] = []
        self.on_frame: Callable[[str, str], None] = lambda _kind, _frame: None
        self._session = session
        self._token = ""
        self._folder = folder
        self._process: asyncio.subprocess.Process | None = None
        self._reading: asyncio.Task[None] | None = None

    async def start(self) -> None:
        """Start the process."""
        self._process = process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-m", "homeassistant", "--config", self._folder),
            *("--skip-pip", "--log-no-color"),
            # Out of reach of the checkout, or checking a package would prove nothing.
            cwd=self._folder,
            env={key: os.environ[key] for key in os.environ.keys() - {"PYTHONPATH"}},
            stdin=asyncio.subprocess.DEVNULL,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.STDOUT,
            limit=1 << 24,
        )
        assert process.stdout is not None
        self._reading = asyncio.create_task(self._read_log(process.stdout))

    async def stop(self) -> None:
        """End the process, and read the rest of its log."""
        if self._process and self._reading:
            await _stop(self._process)
            await self._reading

    async def api(self, path: str, data: object = None) -> Any:
        """Get from the HTTP API, or post data to it."""
        async with self._session.request(
            "GET" if data is None else "POST",
            f"/api/{path}",
            json=data,
            headers={"Authorization": f"Bearer {self._token}"} if self._token else {},
        ) as response:
            if not response.ok:
                raise FailedError(f"{path}: {response.status} {await response.text()}")
            return await response.json()

    async def file(self, path: str) -> str:
        """Get what a browser would."""
        async with self._session.get(path) as response:
            if not response.ok:
                raise FailedError(f"{path}: {response.status}")
            return await response.text()

    async def command(self, kind: str, **data: object) -> Any:
        """Send one WebSocket command."""
        async with self._session.ws_connect("/api/websocket") as socket:
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self._token})
            await socket.receive_json()
            await socket.send_json({"id": 1, "type": kind, **data})
            answer = await socket.receive_json()
        if not answer["success"]:
            raise FailedError(f"{kind}: {answer['error']}")
        return answer["result"]

    async def states(self) -> dict[str, Any]:
        """Return each entity's state."""
        return {state["entity_id"]: state for state in await self.api("states")}

    def check_log(self) -> None:
        """Raise if a warning or error names the integration."""
        complaints = [
            record
            for record in self.log
            if re.search(r"\b(WARNING|ERROR|CRITICAL)\b", record)
            and re.search(r"\A.*lg_rs232|custom_components.lg_rs232", record)
            and not _OF_ANY_INTEGRATION.search(record)
        ]
        if complaints:
            raise FailedError("\n".join(complaints))

    async def _read_log(self, output: asyncio.StreamReader) -> None:
        """Sort Home Assistant's output into frames and other records."""
        async for raw in output:
            line = raw.decode(errors="replace").rstrip()
            if frame := _FRAME.search(line):
                self.on_frame(frame[1], frame[2])
            elif _RECORD_START.match(line) or not self.log:
                self.log.append(line)
            else:
                self.log[-1] += f"\n{line}"

    async def onboard(self) -> None:
        """Make the owner, and skip the rest of the welcome."""

        async def is_listening() -> bool:
            with suppress(ClientError, FailedError):
                return bool(await self.api("onboarding"))
            return False

        async def is_running() -> bool:
            return bool((await self.api("config"))["state"] == "RUNNING")

        await until(is_listening, "Home Assistant to listen", START_TIMEOUT)
        client = {"client_id": f"{self.url}/"}
        owner = {"name": "Demo", "username": USERNAME, "password": self.password}
        user = await self.api("onboarding/users", client | owner | {"language": "en"})
        grant = {"grant_type": "authorization_code", "code": user["auth_code"]}
        async with self._session.post("/auth/token", data=client | grant) as response:
            self._token = (await response.json())["access_token"]
        await until(is_running, "Home Assistant to start", START_TIMEOUT)
        await self.api("onboarding/analytics", {})
        await self.api("onboarding/integration", client | {"redirect_uri": self.url})


@asynccontextmanager
async def running(
    source: str = "checkout", port: int = 0, config: Mapping[str, object] | None = None
) -> AsyncIterator[Instance]:
    """Start Home Assistant. `source` is "checkout", "installed", or a zip's path."""
    with TemporaryDirectory(prefix="hass-") as name:
        folder, port = Path(name), port or free_port()
        _prepare(folder, port, source, config or {})
        url = f"http://127.0.0.1:{port}"
        async with ClientSession(url) as session:
            instance = Instance(url, session, name)
            await instance.start()
            try:
                await instance.onboard()
                yield instance
            except Exception:
                for record in instance.log[-20:]:
                    print(record.partition("\n")[0], file=sys.stderr)
                raise
            finally:
                await instance.stop()


def _prepare(
    folder: Path, port: int, source: str, config: Mapping[str, object]
) -> None:
    prepare(
        folder,
        port,
        link=source == "checkout",
        **config,
        frontend={},
        conversation={},
        logger={"default": "warning", "logs": {_TRAFFIC_LOGGER: "debug"}},
    )
    if source.endswith(".zip"):
        with ZipFile(source) as archive:
            archive.extractall(folder / "custom_components" / "lg_rs232")
    # This step of the welcome would add integrations that call out to the internet.
    store = {"version": 4, "key": "onboarding", "data": {"done": ["core_config"]}}
    (folder / ".storage").mkdir(exist_ok=True)
    (folder / ".storage" / "onboarding").write_text(json.dumps(store))


async def _stop(process: asyncio.subprocess.Process) -> None:
    with suppress(ProcessLookupError):
        process.terminate()
    try:
        await asyncio.wait_for(process.wait(), STOP_TIMEOUT)
    except TimeoutError:
        process.kill()
        raise FailedError("Home Assistant did not stop") from None
