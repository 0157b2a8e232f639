// Sum up how a TV is doing in one word.

import { isKnown, powerOf, siblingOf } from "./hass.js";

/** @import { Hass } from "./hass.js" */
/** @import { Layout } from "./layout.js" */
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
  other_input: "video-input-hdmi",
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
  if (power === "lost") return power;
  // It shows as warming up as soon as it is asked to, dead or not.
  if (stateOf("binary_sensor.responding") === "off") return "not_responding";
  if (power !== "on") return power;
  if (stateOf("binary_sensor.problem") === "on") return "fault";
  const isDark = stateOf("switch.screen") === "off";
  if (isDark || stateOf("select.energy_saving") === "screen_off") return "screen_off";
  return stateOf("sensor.signal") === "absent" ? "no_signal" : "on";
}

/**
 * Return the status of each display of a wall, where that depends on the others too.
 * Silence may be mere standby, so it proves nothing until the display has answered.
 * @param {Hass} hass
 * @param {string[]} players
 * @param {Map<string, Status>} before The statuses as they were last shown.
 * @returns {Map<string, Status>}
 */
export function statusesOf(hass, players, before = new Map()) {
  const usual = commonest(players.map((player) => inputOf(hass, player)));
  /** @type {(player: string) => Status} */
  const inWall = (player) => {
    const status = statusOf(hass, player);
    const wasSilent = before.get(player) === "no_answer" && !nothingAnswers(hass, players);
    const isDue = status === "off" || (status === "warming_up" && wasSilent);
    if (isDue && respondingOf(hass, player) === "unknown") return "no_answer";
    const input = inputOf(hass, player);
    return status === "on" && usual && input && input !== usual ? "other_input" : status;
  };
  return new Map(players.map((player) => [player, inWall(player)]));
}

/** @type {(hass: Hass, players: string[]) => boolean} */
export const nothingAnswers = (hass, players) =>
  !players.some((player) => respondingOf(hass, player) === "on");

/** @type {(hass: Hass, player: string) => string | undefined} */
const respondingOf = (hass, player) => siblingOf(hass, player, "binary_sensor.responding")?.state;

/**
 * Return the standard name of the input of a display that is on.
 * @type {(hass: Hass, player: string) => string | undefined}
 */
function inputOf(hass, player) {
  if (powerOf(hass, player) !== "on") return undefined;
  const select = siblingOf(hass, player, "select.input");
  return isKnown(select) ? select.state : hass.states[player]?.attributes.source;
}

/**
 * Return what more than half of those that say anything say.
 * @type {(answers: (string | undefined)[]) => string | undefined}
 */
function commonest(answers) {
  const said = answers.filter(Boolean);
  return said.find((word) => 2 * said.filter((other) => other === word).length > said.length);
}

/**
 * Tell how a wall is tiled, by those of its displays that say so.
 * `grid` is "off", one such as "3x2", or "" where the displays leave it open.
 * `odd` has the displays that differ from the rest, and `fits` says that all is as laid out.
 * @type {(hass: Hass, layout: Layout) => {grid: string, odd: string[], fits: boolean} | undefined}
 */
export function tilingOf(hass, { columns, rows, places }) {
  const told = places.flatMap((player, index) => {
    if (player === null) return [];
    const wall = siblingOf(hass, player, "sensor.wall");
    // A grid that is not square may read as unknown. But only a tiled display has a place.
    const place = Number(siblingOf(hass, player, "sensor.wall_position")?.state);
    const grid = wall?.attributes.grid ?? (isKnown(wall) ? wall.state : "");
    return grid || place ? [{ player, grid, isInPlace: !place || place === index + 1 }] : [];
  });
  if (told.length === 0) return undefined;
  const own = `${columns}x${rows}`;
  const tiled = told.filter(({ grid }) => grid !== "off");
  const usual = commonest(tiled.map(({ grid }) => grid)) ?? (tiled.some((x) => x.grid) ? own : "");
  if (tiled.length === 0) return { grid: "off", odd: [], fits: false };
  const odd = told.filter(
    ({ grid, isInPlace }) => grid && (grid !== usual || (grid === own && !isInPlace)),
  );
  const fits = odd.length === 0 && told.every(({ grid }) => grid === own);
  return { grid: usual, odd: odd.map(({ player }) => player), fits };
}
