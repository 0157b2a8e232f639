import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { matches } from "../../custom_components/lg_rs232/cards/channels.js";
import { withCharacter } from "../../custom_components/lg_rs232/cards/digits.js";
import { call } from "../../custom_components/lg_rs232/cards/hass.js";
import { loadWords, nameOfInput, words } from "../../custom_components/lg_rs232/cards/texts.js";

const flat = (node, path) =>
  typeof node === "string"
    ? [[path, node]]
    : Object.entries(node).flatMap(([key, value]) => flat(value, `${path}.${key}`));

/** Make a Home Assistant that serves the real translations, and refuses every action. */
function homeAssistant(language, error) {
  const file = `../../custom_components/lg_rs232/translations/${language}.json`;
  const texts = JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));
  const hass = {
    language,
    connected: true,
    asked: 0,
    states: { tv: { state: "on", attributes: {} } },
  };
  hass.callWS = async ({ type, category }) => {
    if (type === "call_service") throw error;
    hass.asked++;
    const entries = hass.isStarting ? [] : flat(texts[category], `component.lg_rs232.${category}`);
    return { resources: Object.fromEntries(entries) };
  };
  return hass;
}

test("all cards share one load, and one that came too early is tried again", async () => {
  const hass = Object.assign(homeAssistant("fr"), { isStarting: true });
  assert.equal(await loadWords(hass), false);
  Object.assign(hass, { isStarting: false, asked: 0 });
  assert.deepEqual(await Promise.all([loadWords(hass), loadWords(hass)]), [true, true]);
  assert.deepEqual([hass.asked, words.key_prime_video, words.off], [2, "Prime Video", "Éteint"]);
});

test("standard inputs are translated, and the owner's names are not", async () => {
  await loadWords(homeAssistant("de"));
  const ids = ["Antenna", "Analog Cable", "Component 2", "HDMI 1", "0xc2"];
  const names = ["Antenne", "Kabel analog", "Komponente 2", "HDMI 1", "0xc2"];
  assert.deepEqual(
    ids.map((id) => nameOfInput(id)),
    names,
  );
  assert.equal(nameOfInput("HDMI 1", "Cable"), "Cable");
});

test("an error is in the user's language, with names for IDs and no markup", async () => {
  const hass = homeAssistant("de", {
    translation_domain: "lg_rs232",
    translation_key: "refused_key",
    translation_placeholders: { key: "channel_up" },
  });
  const { failure } = await call(hass, "lg_rs232.press_key", ["tv"], { names: { key: "$& {x}" } });
  assert.match(failure, /die Taste \$& \{x\} /);
});

test("nothing is called without a connection, or for a lost port", async () => {
  const hass = homeAssistant("en", { message: "called" });
  await loadWords(hass);
  const failure = async (...entities) => (await call(hass, "a.b", entities, {})).failure;
  assert.deepEqual([await failure("tv", "gone"), await failure("gone")], ["called", "Port lost"]);
  hass.connected = false;
  assert.match(await failure("tv"), /No connection/);
});

test("a dash goes only between the two parts of a channel", () => {
  const typed = (keys) => [...keys].reduce(withCharacter, "");
  assert.deepEqual(["-1", "12--3-", "1234567890"].map(typed), ["1", "12-3", "123456789"]);
});

test("a search ignores case, accents, spaces and the order of words", () => {
  assert.ok(["", "tele 5", "HD télé", "tele5"].every((text) => matches("Télé 5 HD", text)));
  assert.ok(!["tele 6", ".*"].some((text) => matches("Télé 5 HD", text)));
});
