import assert from "node:assert/strict";
import { test } from "node:test";

import { show, words } from "./page.js";

const PLAYER = "media_player.tv";
const FACTS = {
  set_id: 1,
  inputs: { "HDMI 1": "Xbox", "HDMI 2": "HDMI 2" },
  channels: ["Arte"],
  tuner_input: "Antenna",
  ...{ keys: true, apps: true, tuner: true, channel_keys: true },
};
const ENTITIES = {
  media_player: ["on", { source: "Xbox", volume_level: 0.2, supported_features: 4 }],
  "number.backlight": ["80"],
  "select.aspect_ratio": ["16_9", { options: ["4_3", "16_9"] }],
  "switch.screen": ["on"],
};
const remote = (facts = {}, entities = {}, others = {}) => {
  const tv = { facts: { ...FACTS, ...facts }, entities: { ...ENTITIES, ...entities } };
  return show("remote", { entity: PLAYER }, { tv, ...others });
};
const status = (page) => page.shown('[role="status"]')[0].textContent;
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
  const enabled = () => page.shown(":is(.header, .inputs, .volume) button:not([disabled], .badge)");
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

test("a TV that plays is on, shows its title, and its buttons reach the box", async () => {
  const box = { entities: { media_player: ["playing", { supported_features: 1 | 32 | 16384 }] } };
  const page = await remote({}, {}, { box });
  const lent = { box: "media_player.box", media_title: "Pilot", entity_picture: "/pilot.png" };
  await page.change(PLAYER, "playing", { ...lent, media_series_title: "Lighthouse" });
  assert.equal(status(page), "Pilot · Lighthouse");
  assert.equal(page.card.shadowRoot.querySelector("img").getAttribute("src"), "/pilot.png");
  await page.use(words.playback);
  assert.equal(page.find(words.key_stop), undefined);
  for (const [key, action] of Object.entries({
    play_pause: "media_play_pause",
    pause: "media_pause",
    skip_forward: "media_next_track",
    power: "turn_off",
  })) {
    assert.deepEqual(await page.use(words[`key_${key}`]), [[`media_player.${action}`, PLAYER, {}]]);
  }
});

test("the search finds names as they are typed, and numbers, or says that it has none", async () => {
  const fillers = Array.from({ length: 9 }, (_, index) => `X${"x".repeat(index)}`);
  const page = await remote({
    channels: ["Sat.1", "Fußball", "Télé", ...fillers],
    channel_numbers: ["5", "9-1", "47"],
  });
  await page.use(words.channels);
  for (const [typed, ...names] of [
    ["sat1", "Sat.1"],
    ["FUSSBALL", "Fußball"],
    ["9.1", "Fußball"],
    ["47", "Télé"],
    ["tele", "Télé"],
    ["zdf"],
  ]) {
    await page.use(words.find_channel, typed);
    assert.deepEqual(
      page.shown(".channels button").map((button) => button.title),
      names,
    );
    assert.equal(page.shown(".finder p").length, names.length ? 0 : 1);
  }
});

test("the channel that was tuned to is marked and named", async () => {
  const page = await remote();
  await page.use(words.channels);
  await page.change(PLAYER, "on", { source: "Antenna", media_channel: "7", media_title: "Arte" });
  assert.equal(status(page), `${words.on} · Antenna · 7 · Arte`);
  assert.equal(page.find("Arte").getAttribute("aria-pressed"), "true");
  await page.change(PLAYER, "on", { media_channel: undefined, media_title: "Antenna" });
  assert.equal(page.find("Arte").getAttribute("aria-pressed"), null);
});

test("digits that are left alone expire", async (context) => {
  const page = await remote();
  const timer = context.mock.method(window, "setTimeout", () => 0);
  await page.use(words.digits);
  await page.use("4");
  timer.mock.calls.at(-1).arguments[0]();
  await page.use("7");
  assert.deepEqual(await page.use(words.tune), [["media_player.play_media", PLAYER, tune("7")]]);
});

test("the keys are those that the TV takes", async () => {
  const old = await remote({ tuner: false });
  const projector = await remote({ only_keys: ["ok"] });
  assert.ok(old.find(words.key_channel_up));
  assert.deepEqual(
    projector.shown(".pad button").map((button) => button.title),
    [words.key_ok],
  );
});

test("a screen that energy saving has darkened comes back", async () => {
  const saving = ["screen_off", { previous_option: "medium" }];
  const page = await remote({}, { "select.energy_saving": saving });
  await page.use(words.picture);
  assert.deepEqual(await page.use(words.darken), [
    ["select.select_option", "select.tv_energy_saving", { option: "medium" }],
  ]);
});

test("inputs that the owner has named are never under More", async () => {
  const inputs = Object.fromEntries([..."123456789"].map((x) => [`HDMI ${x}`, `HDMI ${x}`]));
  const page = await remote({ inputs: { ...inputs, "Video 1": "Video deck" } });
  assert.ok(page.find("Video deck"));
});

test("there is no slider while whoever has the sound takes steps alone", async () => {
  const page = await remote();
  await page.change(PLAYER, "on", { volume_steps_only: true });
  assert.equal(page.find(words.volume), undefined);
});

test("the header opens the player", async () => {
  const page = await remote();
  const opened = [];
  page.card.addEventListener("hass-more-info", ({ detail }) => opened.push(detail.entityId));
  page.shown("h2")[0].click();
  assert.deepEqual(opened, [PLAYER]);
});
