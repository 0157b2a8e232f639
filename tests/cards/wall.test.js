import assert from "node:assert/strict";
import { test } from "node:test";

import { show, words } from "./page.js";

const display = (id, name = "HDMI 1") => ({
  facts: { set_id: id, tiles: true, inputs: { "HDMI 1": name, "HDMI 2": "HDMI 2" } },
  entities: { media_player: ["on", { source: name }], "binary_sensor.responding": ["on"] },
});
const [A, B, C] = ["a", "b", "c"].map((name) => `media_player.${name}`);
const wall = () =>
  show(
    "wall",
    { entities: [C, A, B], columns: 2, empty: [2] },
    { a: display(1), b: display(2, "Menu"), c: display(7) },
  );

test("each display has its place by its Set ID, and opens its own player", async () => {
  const page = await wall();
  const opened = [];
  page.card.addEventListener("hass-more-info", ({ detail }) => opened.push(detail.entityId));
  const places = page.shown(".displays > *");
  for (const place of places) place.click();
  assert.deepEqual(
    places.map((place) => place.querySelector(".id")?.textContent),
    ["1", undefined, "2", "7"],
  );
  assert.deepEqual(opened, [A, B, C]);
});

test("each button reaches every display, an input by that display's name for it", async () => {
  const page = await wall();
  const toEach = (action, data = () => ({})) => [A, B, C].map((x) => [action, x, data(x)]);
  assert.deepEqual(await page.use(words.all_on), toEach("media_player.turn_on"));
  assert.deepEqual(await page.use(words.all_off), toEach("media_player.turn_off"));
  assert.deepEqual(
    await page.use("HDMI 1"),
    toEach("media_player.select_source", (x) => ({ source: x === B ? "Menu" : "HDMI 1" })),
  );
});

test("tiling sends the card's own grid, and untiling one of 1 x 1", async () => {
  const page = await wall();
  assert.deepEqual(await page.use(`${words.tile} 2\u00a0×\u00a02`), [
    ["lg_rs232.set_wall", A, B, C, { columns: 2, rows: 2, empty: [2] }],
  ]);
  assert.deepEqual(await page.use(words.untile), [
    ["lg_rs232.set_wall", A, B, C, { columns: 1, rows: 1 }],
  ]);
});

test("a display that does not respond is marked, listed and named in a failure", async () => {
  const page = await wall();
  await page.change(B, "off");
  await page.change("binary_sensor.b_responding", "off");
  const marked = page.shown('[data-status="not_responding"]').map((part) => part.textContent);
  assert.deepEqual(marked, [
    `${words.not_responding}: ${words.display}2`,
    `2${words.not_responding}`,
  ]);
  await page.use(words.all_off);
  const [message] = page.shown('[role="alert"]');
  assert.equal(message.textContent, `${words.not_responding} (${words.display} 2)`);
});

test("a wall that is all silent says so, and All off is no success", async () => {
  const page = await show(
    "wall",
    { entities: [A, B, C], title: "<b>Lobby</b>" },
    { a: display(1), b: display(2), c: display(3) },
  );
  const texts = (selector) => page.shown(selector).map((part) => part.textContent);
  assert.deepEqual([texts("h2"), texts(".troubles > *")], [["<b>Lobby</b>"], []]);
  for (const name of "abc") {
    await page.change(`media_player.${name}`, "off");
    await page.change(`binary_sensor.${name}_responding`, "unknown");
  }
  assert.deepEqual(texts(".troubles > *"), [words.nothing_answers]);
  await page.use(words.all_off);
  assert.deepEqual(texts('[role="alert"]'), [`${words.no_answer} (${words.entities} 1-3)`]);
});

test("a fault says which part", async () => {
  const failed = display(2);
  failed.entities["binary_sensor.problem"] = ["on", { parts: ["fan", "panel"] }];
  const page = await show("wall", { entities: [A, B] }, { a: display(1), b: failed });
  assert.deepEqual(
    page.shown(".troubles .label").map((part) => part.textContent),
    ["Fan fault: Display", "Panel fault: Display"],
  );
});
