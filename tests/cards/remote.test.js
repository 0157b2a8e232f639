import assert from "node:assert/strict";
import { test } from "node:test";

import { show, words } from "./page.js";

const PLAYER = "media_player.tv";
const FACTS = {
  set_id: 1,
  inputs: { "HDMI 1": "Xbox", "HDMI 2": "HDMI 2" },
  channels: ["Arte"],
  tuner_input: "Antenna",
  ...{ keys: true, apps: true, tuner: true },
};
const ENTITIES = {
  media_player: ["on", { source: "Xbox", volume_level: 0.2, supported_features: 4 }],
  "number.backlight": ["80"],
  "select.aspect_ratio": ["16_9", { options: ["4_3", "16_9"] }],
  "switch.screen": ["on"],
};
const remote = (facts = {}) =>
  show("remote", { entity: PLAYER }, { tv: { facts: { ...FACTS, ...facts }, entities: ENTITIES } });
const tune = (id) => ({ media_content_type: "channel", media_content_id: id });

test("each control calls its own action on its own entity", async () => {
  const page = await remote();
  const [muted, aspect] = [{ is_volume_muted: true }, "select.tv_aspect_ratio"];
  for (const [panel, label, value, ...call] of [
    ["pad", words.key_power, undefined, "media_player.turn_off", PLAYER, {}],
    ["pad", "Xbox", undefined, "media_player.select_source", PLAYER, { source: "Xbox" }],
    ["pad", words.key_volume_up, undefined, "media_player.volume_up", PLAYER, {}],
    ["pad", words.key_volume_down, undefined, "media_player.volume_down", PLAYER, {}],
    ["pad", words.volume, "35", "media_player.volume_set", PLAYER, { volume_level: 0.35 }],
    ["pad", words.key_mute, undefined, "media_player.volume_mute", PLAYER, muted],
    ["channels", "Arte", undefined, "media_player.play_media", PLAYER, tune("Arte")],
    ["picture", words.backlight, "30", "number.set_value", "number.tv_backlight", { value: 30 }],
    ["picture", words.key_ratio, "4_3", "select.select_option", aspect, { option: "4_3" }],
    ["picture", words.darken, undefined, "switch.turn_off", "switch.tv_screen", {}],
  ]) {
    await page.use(words[panel]);
    assert.deepEqual(await page.use(label, value), [call], label);
  }
});

test("each key presses the key that its label names", async () => {
  const page = await remote();
  for (const [panel, keys] of Object.entries({
    pad: "menu back up left right down ok channel_up channel_down",
    playback:
      "rewind play pause stop forward red green yellow blue home guide info captions exit " +
      "netflix prime_video disney_plus",
  })) {
    await page.use(words[panel]);
    const labels = page.shown(".panels button").map((button) => button.title);
    assert.deepEqual(
      labels,
      keys.split(" ").map((key) => words[`key_${key}`]),
    );
    for (const key of keys.split(" ")) {
      assert.deepEqual(await page.use(words[`key_${key}`]), [
        ["lg_rs232.press_key", PLAYER, { key }],
      ]);
    }
  }
});

test("digits collect to a channel, or go out as keys without a tuner", async () => {
  const [tuner, none] = [await remote(), await remote({ tuner: false })];
  for (const page of [tuner, none]) await page.use(words.digits);
  for (const digit of "47") assert.deepEqual(await tuner.use(digit), []);
  assert.deepEqual(await tuner.use(words.tune), [["media_player.play_media", PLAYER, tune("47")]]);
  assert.deepEqual(await none.use("4"), [["lg_rs232.press_key", PLAYER, { key: "4" }]]);
});

test("the header, the marks and the slider follow the player", async () => {
  const page = await remote();
  const marked = () => page.shown('.inputs [aria-pressed="true"]').map((button) => button.title);
  assert.deepEqual([marked(), page.find(words.volume).value], [["Xbox"], "20"]);
  await page.change(PLAYER, "on", { source: "HDMI 2", supported_features: 0 });
  assert.deepEqual([marked(), page.find(words.volume)], [["HDMI 2"], undefined]);
  assert.equal(page.shown('[role="status"]')[0].textContent, `${words.on} · HDMI 2`);
});

test("a TV that is off takes only power, and one that warms up an input too", async () => {
  const page = await remote();
  const enabled = () => page.shown(":is(.header, .inputs, .volume) button:not([disabled])");
  await page.change(PLAYER, "on", { warming_up: true });
  assert.equal(enabled().length, 3);
  await page.change(PLAYER, "off");
  assert.equal(enabled().length, 1);
  assert.deepEqual(await page.use(words.key_power), [["media_player.turn_on", PLAYER, {}]]);
});

test("a refusal and the maximum volume are put into words", async () => {
  const page = await remote({ max_volume: 20 });
  const messages = [];
  page.card.addEventListener("hass-notification", ({ detail }) => messages.push(detail.message));
  await page.use(words.key_volume_up);
  assert.match(messages.at(-1), /20/);
  page.refusal = "tv_off";
  await page.use("Xbox");
  assert.equal(messages.at(-1), "The TV is off. Turn it on first.");
});
