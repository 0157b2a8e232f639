// Sum up how a TV is doing in one word.

import { powerOf, siblingOf } from "./hass.js";

/** @import { Hass } from "./hass.js" */
/** @typedef {keyof typeof STATUS_ICONS} Status */

/** Each status has a shape of its own, for those who cannot tell its colour. Worst first. */
export const STATUS_ICONS = {
  missing: "help-rhombus-outline",
  lost: "lan-disconnect",
  not_responding: "power-plug-off",
  fault: "alert",
  no_answer: "chat-question-outline",
  no_signal: "video-off-outline",
  screen_off: "eye-off-outline",
  unknown: "help",
  warming_up: "timer-sand",
  off: "television-off",
  on: "television",
};

const ALL = /** @type {Status[]} */ (Object.keys(STATUS_ICONS));
export const TROUBLES = ALL.slice(0, ALL.indexOf("unknown"));

/** @type {(hass: Hass, player: string) => Status} */
export function statusOf(hass, player) {
  /** @param {string} kind */
  const stateOf = (kind) => siblingOf(hass, player, kind)?.state;
  const state = hass.states[player];
  // An entry that is not loaded leaves a state behind that Home Assistant has restored.
  if (!state || state.attributes.restored) return "missing";
  const power = powerOf(hass, player);
  if (power === "lost" || power === "warming_up") return power;
  if (stateOf("binary_sensor.responding") === "off") return "not_responding";
  if (power !== "on") return power;
  if (stateOf("binary_sensor.problem") === "on") return "fault";
  const isDark = stateOf("switch.screen") === "off";
  if (isDark || stateOf("select.energy_saving") === "screen_off") return "screen_off";
  return stateOf("sensor.signal") === "absent" ? "no_signal" : "on";
}

/**
 * Return the status of each display of a wall.
 * Silence may be mere standby, but it stands out where other displays answer.
 * @type {(hass: Hass, players: string[]) => Map<string, Status>}
 */
export function statusesOf(hass, players) {
  /** @param {string} player */
  const responds = (player) => siblingOf(hass, player, "binary_sensor.responding")?.state;
  const someAnswer = players.some((player) => responds(player) === "on");
  return new Map(
    players.map((player) => {
      const status = statusOf(hass, player);
      const standsOut = status === "off" && someAnswer && responds(player) === "unknown";
      return [player, standsOut ? "no_answer" : status];
    }),
  );
}

/**
 * Tell whether a wall is tiled, by those of its displays that say so.
 * @type {(hass: Hass, players: string[]) => "tiled" | "untiled" | "partly_tiled" | undefined}
 */
export function tilingOf(hass, players) {
  const answers = new Set();
  for (const player of players) {
    const grid = siblingOf(hass, player, "sensor.wall")?.state ?? "";
    // A grid that is not square reads as unknown. But only a tiled display has a place.
    const hasPlace = Number(siblingOf(hass, player, "sensor.wall_position")?.state) > 0;
    if (grid === "off") answers.add(false);
    else if (hasPlace || /^\d/.test(grid)) answers.add(true);
  }
  if (answers.size === 0) return undefined;
  if (answers.size === 2) return "partly_tiled";
  return answers.has(true) ? "tiled" : "untiled";
}
