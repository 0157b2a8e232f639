"""The routes by which a request can reach a TV."""

from homeassistant.core import Context
from homeassistant.helpers import llm

from tests.support.automations import action, load_scenes, run, scene
from tests.support.rig import PLAYER, REMOTE
from tests.support.speech import assist_api, converse, load_assist


class SpokenError(Exception):
    """Assist has answered with an error."""


class Route:
    """`uses` is the action, or the tool for language models, that it goes through."""

    def __init__(self, uses, take):
        """Take what makes the request."""
        self.uses = uses
        self._take = take

    async def __call__(self, rig, user=None):
        """Make the request, and raise if it fails."""
        await self._take(rig, Context(user_id=user and user.id))


async def open_routes(rig):
    """Load all that the routes need."""
    await load_scenes(rig)
    await load_assist(rig.hass)
    await assist_api(rig.hass)


def by_script(step):
    return Route(step["action"], lambda rig, context: run(rig, step, context=context))


def by_action(name, entity_id=PLAYER, /, **data):
    domain = entity_id.partition(".")[0]
    return by_script(
        action(name if "." in name else f"{domain}.{name}", entity_id, **data)
    )


def by_scene(entities):
    return by_script(scene(entities))


def by_settings(**settings):
    return by_action("lg_rs232.apply_settings", settings=settings)


def by_speech(sentence):
    async def take(rig, context):
        response = (await converse(rig, sentence, context)).response
        if response.error_code:
            raise SpokenError(response.speech)

    return Route("speech", take)


def by_tool(name, **args):
    async def take(rig, context):
        api = await assist_api(rig.hass, context)
        await api.async_call_tool(llm.ToolInput(f"lg_rs232__{name}", args))

    return Route(f"lg_rs232__{name}", take)


def written_out(command, data):
    """Return `send_command` with each of its flags."""
    return {
        f"{command} {data}{', force' * force}{', all_sets' * all_sets}": by_action(
            "lg_rs232.send_command",
            command=command,
            data=data,
            force=force,
            all_sets=all_sets,
        )
        for force in (False, True)
        for all_sets in (False, True)
    }


def pressed(key):
    """Return each way to press a key."""
    return {
        f"press_key {key}": by_action("lg_rs232.press_key", key=key),
        f"remote {key}": by_action("send_command", REMOTE, command=key),
        f"tool {key}": by_tool("press_key", key=key),
    }
