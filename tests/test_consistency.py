"""Translations, icons, actions, entities and docs agree with the code."""

import json
from pathlib import Path
import re
import tomllib

from PIL import Image
import pytest
import yaml

from custom_components.lg_rs232 import button, light, number, select, sensor, switch
from custom_components.lg_rs232.displays.settings import KEYS as SETTING_KEYS
from custom_components.lg_rs232.lgtv.catalog.channels import SOURCES
from custom_components.lg_rs232.lgtv.catalog.codecs import Choice, Level
from custom_components.lg_rs232.lgtv.catalog.keys import KEYS
from custom_components.lg_rs232.lgtv.catalog.profiles import PROFILES
from custom_components.lg_rs232.lgtv.catalog.sources import Inputs
from custom_components.lg_rs232.lgtv.discovery.survey import QUERIES
from custom_components.lg_rs232.voice.language_files import languages

ROOT = Path(__file__).parents[1]
FOLDER = ROOT / "custom_components" / "lg_rs232"
TEXTS = json.loads((FOLDER / "translations" / "en.json").read_text())
ICONS = json.loads((FOLDER / "icons.json").read_text())
MANIFEST = json.loads((FOLDER / "manifest.json").read_text())
SOURCE = "".join(path.read_text() for path in FOLDER.rglob("*.py"))
SETTINGS = [setting for profile in PROFILES.values() for setting in profile.settings]
DESCRIPTIONS = {
    "button": button.BUTTONS.values(),
    "light": light.LIGHTS,
    "number": number.NUMBERS,
    "select": select.SELECTS,
    "sensor": sensor.SENSORS,
    "switch": switch.SWITCHES,
}


def keys(platform):
    return {description.key for description in DESCRIPTIONS[platform]}


def test_every_setting_and_action_has_an_entity():
    actions = {action.key for p in PROFILES.values() for action in p.actions}
    on_device = {"model", "serial_number", "firmware", "panel"}
    on_device |= {"fan", "lamp", "panel_check"}  # All in the sensor "problem".
    described = set().union(*map(keys, DESCRIPTIONS))
    assert {setting.key for setting in SETTINGS} - on_device | actions == described


@pytest.mark.parametrize("platform", DESCRIPTIONS)
def test_every_entity_has_a_name_and_an_icon(platform):
    expected = keys(platform) | ({"input"} if platform == "select" else set())
    assert set(TEXTS["entity"][platform]) == expected
    assert set(ICONS["entity"][platform]) == expected - {"temperature"}


def test_every_option_has_a_label():
    for key, texts in TEXTS["entity"]["select"].items():
        options = {x for s in SETTINGS if s.key == key for x in s.codec.options}
        assert set(texts.get("state", ())) == options
    for description in sensor.SENSORS:
        labels = TEXTS["entity"]["sensor"][description.key].get("state", ())
        assert set(labels) == set(description.options or labels)
    assert list(TEXTS["selector"]["key"]["options"]) == list(KEYS)
    assert set(TEXTS["selector"]["profile"]["options"]) == set(PROFILES)
    for query in QUERIES:
        assert f"evidence_{query.key}" in TEXTS["common"]


def test_every_error_has_a_message_and_every_message_a_use():
    raised = re.findall(
        r'(?:invalid\(|failure\(|InvalidError\()\s*"(\w+)"|"(refused\w*)"[,)}\n]',
        SOURCE,
    )
    assert {a or b for a, b in raised} <= {
        *TEXTS["exceptions"],
        *TEXTS["options"]["error"],
    }
    in_forms = re.findall(r'FormError\("(\w+)"|"(port_\w+)",\n', SOURCE)
    assert {a or b for a, b in in_forms} - {"port_lost"} <= set(
        TEXTS["config"]["error"]
    )
    for key in (
        *TEXTS["exceptions"],
        *TEXTS["config"]["error"],
        *TEXTS["options"]["error"],
    ):
        assert f'"{key}"' in SOURCE


def test_manifest_keeps_hassfests_order():
    assert list(MANIFEST) == ["domain", "name", *sorted(list(MANIFEST)[2:])]


async def test_actions_agree_with_their_descriptions(rig):
    await rig.add()
    described = yaml.safe_load((FOLDER / "services.yaml").read_text())
    registered = rig.hass.services.async_services_for_domain("lg_rs232")
    assert (
        set(described)
        == set(registered)
        == set(TEXTS["services"])
        == set(ICONS["services"])
    )
    for name, action in described.items():
        fields = action.get("fields", {})
        assert set(fields) == set(TEXTS["services"][name].get("fields", {}))
        examples = {k: x.get("example", x.get("default")) for k, x in fields.items()}
        registered[name].schema({"entity_id": "media_player.lg_tv", **examples})
    keys = described["press_key"]["fields"]["key"]["selector"]["select"]["options"]
    assert keys == list(KEYS)
    offered = described["tune"]["fields"]["source"]["selector"]["select"]["options"]
    assert (
        offered == list(SOURCES) == list(TEXTS["selector"]["channel_source"]["options"])
    )


def test_editors_fields_for_settings_are_real_and_have_labels():
    action = yaml.safe_load((FOLDER / "services.yaml").read_text())["apply_settings"]
    fields = action["fields"]["settings"]["selector"]["object"]["fields"]
    assert (
        set(fields) == set(TEXTS["selector"]["settings"]["fields"]) < set(SETTING_KEYS)
    )
    for key in ("picture_mode", "energy_saving"):
        labels = TEXTS["entity"]["select"][key]["state"]
        assert TEXTS["selector"][key]["options"] == labels
        assert fields[key]["selector"]["select"]["options"] == list(labels)


def flat(node, path=""):
    for key, value in node.items():
        assert re.fullmatch(r"(?!.*[-_]$)[a-z0-9][a-z0-9_-]*", key)
        here = f"{path}.{key}"
        yield from flat(value, here) if isinstance(value, dict) else [(here, value)]


@pytest.mark.parametrize("language", languages())
def test_translation_has_the_keys_and_placeholders_of_english(language):
    texts = json.loads((FOLDER / "translations" / f"{language}.json").read_text())

    def placeholders(texts):
        return {key: set(re.findall("{.*?}", text)) for key, text in flat(texts)}

    assert placeholders(texts) == placeholders(TEXTS)
    for _, text in flat(texts):  # The rules of hassfest.
        assert text == text.strip()
        assert not re.search(r"<\w|://|'\{\w+\}'", text)


def test_versions_agree():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert project["version"] == MANIFEST["version"]
    floor = json.loads((ROOT / "hacs.json").read_text())["homeassistant"]
    assert f"=={floor}\n" in (ROOT / "tools" / "requirements_floor.txt").read_text()


@pytest.mark.parametrize(("name", "size"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_brand_icon(name, size):
    with Image.open(FOLDER / "brand" / name) as image:
        assert image.size == (size, size)


def values_of(profile, key):
    """Return a control's values as the docs give them, or None if there is none."""
    if key == "inputs":
        return ", ".join(Inputs(profile.inputs).ids) or "by code"
    match next((s.codec for s in profile.settings if s.key == key), None):
        case Level(low, high):
            return f"{low} to {high}"
        case Choice(options):
            return re.sub("cinema_zoom_1 .*", "cinema_zoom_1..16", " ".join(options))
        case None if key not in {action.key for action in profile.actions}:
            return None
    return ""


def model_tables():
    """Return what docs/models.md has to hold."""
    rows = [("inputs", "inputs")] + [
        (f"{platform} `{x.key}`", x.key)
        for platform, each in DESCRIPTIONS.items()
        for x in each
    ]
    lines = ["| Control | Profiles | Values |", "|---|---|---|"]
    for label, key in rows:
        groups = {}
        for name in sorted(PROFILES):
            groups.setdefault(values_of(PROFILES[name], key), []).append(name)
        groups.pop(None, None)
        for values, names in groups.items():
            others = ", ".join(sorted(PROFILES.keys() - set(names)))
            most = f"all but {others}" if others else "all"
            owners = most if len(names) > 10 else ", ".join(names)
            lines.append(f"| {label} | {owners} | {values} |")
            label = ""
    return "\n".join(lines)


def test_docs_list_each_profiles_controls():
    tables = model_tables()
    assert tables in (ROOT / "docs" / "models.md").read_text(), f"Paste this:\n{tables}"


def test_docs_list_each_key():
    text = (ROOT / "docs" / "actions.md").read_text()
    assert [key for key in KEYS if not key.isdigit() and f"`{key}`" not in text] == []


def anchors_of(page):
    """Return a page's headings as GitHub links to them."""
    text = re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text())
    headings = re.findall(r"(?m)^#+ (.*)", text)
    return {re.sub(r"[^\w -]", "", x).lower().replace(" ", "-") for x in headings}


def test_links_in_docs_lead_somewhere():
    pages, dead = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")], []
    linked = {pages[0]}
    for page in pages:
        for path, anchor in re.findall(
            r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()
        ):
            linked.add(target := (page.parent / path).resolve() if path else page)
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                dead.append(f"{page.name}: {path}#{anchor}")
    assert dead == []
    assert {*pages, *(ROOT / "docs" / "images").iterdir()} <= linked
