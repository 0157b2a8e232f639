"""Turn what Assist's own recogniser found into the facts that ownership needs."""

from hassil.recognize import RecognizeResult

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import area_registry as ar, intent

from .home import ASSISTANT
from .ownership import Match

# How the default agent marks a sentence that the user wrote.
_CUSTOM_SENTENCE = "hass_custom_sentence"


@callback
def async_describe(hass: HomeAssistant, result: RecognizeResult) -> Match:
    """Return a match as plain data."""
    slots = {name: entity.value for name, entity in result.entities.items()}
    if (area := result.entities.get("area")) and not ar.async_get(hass).async_get_area(
        area.value
    ):
        found = intent.find_areas(str(area.value), ar.async_get(hass))
        slots["area"] = next((x.id for x in found), area.value)
    named = None
    if "name" in slots:
        wanted = intent.MatchTargetsConstraints(
            name=str(slots["name"]), assistant=ASSISTANT, allow_duplicate_names=True
        )
        states = intent.async_match_targets(hass, wanted).states
        domain = result.context.get("domain")
        named = tuple(x.entity_id for x in states if domain in (None, x.domain))
    return Match(
        intent=result.intent.name,
        is_custom=bool((result.intent_metadata or {}).get(_CUSTOM_SENTENCE)),
        named=named,
        kind=str(slots["domain"]) if "domain" in slots else None,
        slots=slots,
    )
