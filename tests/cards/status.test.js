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
    for (const [kind, state] of Object.entries(others)) add(kind, state);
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
    [{ power: "on", attributes: { warming_up: true }, [RESPONDING]: "off" }, "warming_up"],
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

test("silence stands out only among displays that answer", () => {
  const silent = { power: "off", [RESPONDING]: "unknown" };
  const statuses = (...displays) => [...statusesOf(...home(...displays)).values()];
  assert.deepEqual(statuses(silent, silent), ["off", "off"]);
  assert.deepEqual(statuses(silent, { power: "off", [RESPONDING]: "on" }), ["no_answer", "off"]);
});

test("a wall is tiled by the word of those displays that give one", () => {
  const wall = (grid, place) => ({
    power: "on",
    "sensor.wall": grid,
    "sensor.wall_position": place,
  });
  const [square, oblong, single] = [wall("2x2"), wall("unknown", "3"), wall("off", "3")];
  const mute = wall("unknown", "unknown");
  assert.equal(tilingOf(...home(square, oblong, mute)), "tiled");
  assert.equal(tilingOf(...home(single, mute)), "untiled");
  assert.equal(tilingOf(...home(single, oblong)), "partly_tiled");
  assert.equal(tilingOf(...home(mute)), undefined);
});
