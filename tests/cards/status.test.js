import assert from "node:assert/strict";
import { test } from "node:test";

import { statusesOf, statusOf, tilingOf } from "../../custom_components/lg_rs232/cards/status.js";

/** Make a Home Assistant with one display for each table of states. */
function home(...displays) {
  const hass = { states: {}, entities: {} };
  const players = displays.map(({ power, attributes = {}, ...others }, number) => {
    const add = (kind, state, more = {}) => {
      const [domain, key] = kind.split(".");
      const id = `${domain}.tv${number}_${key}`;
      const entry = { platform: "lg_rs232", device_id: number, translation_key: key };
      hass.entities[id] = { entity_id: id, ...entry };
      if (state) hass.states[id] = { state, attributes: more };
      return id;
    };
    for (const [kind, state] of Object.entries(others)) add(kind, ...[state].flat());
    return add("media_player.tv", power, attributes);
  });
  return [hass, players];
}
const RESPONDING = "binary_sensor.responding";

test("each way of failing has a status of its own, and the worst wins", () => {
  const blank = { power: "on", "sensor.signal": "absent" };
  const dark = { ...blank, "switch.screen": "off" };
  for (const [states, expected] of [
    [{ power: "on" }, "on"],
    [{ power: "on", attributes: { warming_up: true } }, "warming_up"],
    [{ power: "on", attributes: { warming_up: true }, [RESPONDING]: "off" }, "not_responding"],
    [{ ...dark, power: "off" }, "off"],
    [{ power: "unknown" }, "unknown"],
    [blank, "no_signal"],
    [dark, "screen_off"],
    [{ power: "on", "select.energy_saving": "screen_off" }, "screen_off"],
    [{ ...dark, "binary_sensor.problem": "on" }, "fault"],
    [{ power: "off", [RESPONDING]: "off" }, "not_responding"],
    [{ power: "unavailable" }, "lost"],
    [{ power: "unavailable", attributes: { restored: true } }, "missing"],
    [{}, "missing"],
  ]) {
    const [hass, [player]] = home(states);
    assert.equal(statusOf(hass, player), expected);
  }
});

const statuses = (displays, before) => [...statusesOf(...home(...displays), before).values()];

test("silence is never shown as off, and outlasts a power-on while others answer", () => {
  const silent = { power: "off", [RESPONDING]: "unknown" };
  const asked = { ...silent, power: "on", attributes: { warming_up: true } };
  const lit = { power: "on", [RESPONDING]: "on" };
  assert.deepEqual(statuses([silent, silent]), ["no_answer", "no_answer"]);
  const before = statusesOf(...home(silent, silent));
  assert.deepEqual(statuses([asked, lit], before), ["no_answer", "on"]);
  assert.deepEqual(statuses([asked, asked], before), ["warming_up", "warming_up"]);
});

test("a display on another input than most stands out", () => {
  const on = (input) => ({ power: "on", "select.input": input });
  const [one, two] = [on("HDMI 1"), on("HDMI 2")];
  assert.deepEqual(statuses([one, two, one, on("unknown")]), ["on", "other_input", "on", "on"]);
  assert.deepEqual(statuses([one, two]), ["on", "on"]);
});

test("a wall is tiled by the word of those displays that give one", () => {
  const wall = (state, place, grid) => ({
    power: "on",
    "sensor.wall": [state, { grid }],
    "sensor.wall_position": String(place),
  });
  const tiling = (...displays) => {
    const [hass, places] = home(...displays);
    const told = tilingOf(hass, { columns: 3, rows: 1, places });
    return told && [told.grid, told.odd.map((x) => places.indexOf(x) + 1), told.fits];
  };
  const mute = wall("unknown", "unknown");
  const [first, second] = [1, 2].map((place) => wall("unknown", place, "3x1"));
  assert.deepEqual(tiling(first, second, mute), ["3x1", [], true]);
  assert.deepEqual(tiling(wall("unknown", 1, "1x3"), mute), ["1x3", [], false]);
  assert.deepEqual(tiling(wall("unknown", 1), mute), ["", [], false]);
  assert.deepEqual(tiling(first, second, wall("off", 3)), ["3x1", [3], false]);
  assert.deepEqual(tiling(first, first, mute), ["3x1", [2], false]);
  assert.deepEqual(tiling(first, second, wall("2x2", 3)), ["3x1", [3], false]);
  assert.deepEqual(tiling(wall("off", 3), mute), ["off", [], false]);
  assert.equal(tiling(mute), undefined);
});
