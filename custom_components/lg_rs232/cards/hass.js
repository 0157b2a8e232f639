// What the cards read from Home Assistant, and how they call its actions.

import { DOMAIN, explain, words } from "./texts.js";

/**
 * @typedef {object} State
 * @property {string} entity_id
 * @property {string} state
 * @property {string} last_changed
 * @property {Record<string, any>} attributes
 *
 * @typedef {object} Registered An entity, as the registry lists it.
 * @property {string} entity_id
 * @property {string} [platform]
 * @property {string} [device_id]
 * @property {string} [translation_key]
 *
 * @typedef {object} Hass
 * @property {boolean} connected
 * @property {string} language
 * @property {Record<string, State | undefined>} states
 * @property {Record<string, Registered>} entities
 * @property {(message: object) => Promise<any>} callWS
 * @property {(state: State, value?: string) => string} formatEntityState
 *
 * @typedef {object} Facts What no state shows. A TV that is not loaded has only a Set ID.
 * @property {number} set_id
 * @property {string} [port] The same for all TVs of a port.
 * @property {number} [max_volume]
 * @property {string} [tuner_input] Where a channel goes that has no tuner of its own.
 * @property {Record<string, string>} [channel_inputs] The tuner of each that has one.
 * @property {Record<string, string>} [inputs] The owner's name for each input.
 * @property {string[]} [channels]
 * @property {string[]} [channel_numbers] In the same order.
 * @property {boolean} [channel_keys]
 * @property {string[] | null} [only_keys] The keys of a remote that lacks some.
 * @property {boolean} [keys]
 * @property {boolean} [apps]
 * @property {boolean} [tiles]
 * @property {boolean} [tuner]
 * @property {boolean} [two_part_channels]
 *
 * @typedef {"on" | "warming_up" | "off" | "unknown" | "lost"} Power
 */

// A TV whose box plays has that box's state.
const ON_STATES = ["on", "playing", "paused", "buffering"];

/** The selector with which an editor offers our media players. */
export const OUR_PLAYERS = { filter: { integration: DOMAIN, domain: "media_player" } };

/** @type {(hass: Hass, entity: string) => boolean} */
export const isOurPlayer = (hass, entity) =>
  entity.startsWith("media_player.") && hass.entities[entity]?.platform === DOMAIN;

/** @type {(hass: Hass) => string[]} */
export const ourPlayers = (hass) =>
  Object.keys(hass.entities).filter((entity) => isOurPlayer(hass, entity));

/** @type {(hass: Hass, entity: string) => string} */
export const nameOf = (hass, entity) => hass.states[entity]?.attributes.friendly_name ?? entity;

/** @type {(state: State | undefined) => state is State} */
export const isKnown = (state) => !!state && !["unknown", "unavailable"].includes(state.state);

/** @type {(hass: Hass, player: string) => Power} */
export function powerOf(hass, player) {
  const state = hass.states[player];
  if (!state || state.state === "unavailable") return "lost";
  if (ON_STATES.includes(state.state)) return state.attributes.warming_up ? "warming_up" : "on";
  return state.state === "off" ? "off" : "unknown";
}

/**
 * Our entities by device, domain and key. The frontend replaces its registry object
 * on each change, so an index is good for as long as the object that it was made from.
 * @type {WeakMap<object, Map<string, string>>}
 */
const indexes = new WeakMap();

/**
 * Return the state of another entity of a player's TV, such as "number.backlight".
 * @type {(hass: Hass, player: string, kind: string) => State | undefined}
 */
export function siblingOf(hass, player, kind) {
  let index = indexes.get(hass.entities);
  if (!index) {
    index = new Map();
    for (const entry of Object.values(hass.entities)) {
      if (entry.platform !== DOMAIN) continue;
      const [domain] = entry.entity_id.split(".");
      index.set(`${entry.device_id} ${domain}.${entry.translation_key}`, entry.entity_id);
    }
    indexes.set(hass.entities, index);
  }
  const entity = index.get(`${hass.entities[player]?.device_id} ${kind}`);
  return entity ? hass.states[entity] : undefined;
}

/**
 * Ask for a TV's facts. Null means that the question has to be asked again.
 * @type {(hass: Hass, player: string) => Promise<Facts | null>}
 */
export async function describe(hass, player) {
  try {
    return await hass.callWS({ type: `${DOMAIN}/describe`, entity_id: player });
  } catch (error) {
    const { code } = /** @type {any} */ (error) ?? {};
    return ["not_found", "unauthorized", "invalid_format"].includes(code) ? { set_id: 0 } : null;
  }
}

/**
 * Call an action, such as "media_player.turn_on". `failure` says why it failed, or is "".
 * @param {Hass} hass
 * @param {string} action
 * @param {string[]} entities
 * @param {{data?: object, names?: Record<string, string>, responds?: boolean}} more
 * @returns {Promise<{failure: string, response?: any}>}
 */
export async function call(hass, action, entities, { data, names = {}, responds = false }) {
  // A call without a connection could go out much later.
  if (!hass.connected) return { failure: words.offline };
  // Home Assistant would skip such an entity, and report success.
  if (entities.every((entity) => powerOf(hass, entity) === "lost")) return { failure: words.lost };

  const [domain, service] = action.split(".");
  const fields = { target: { entity_id: entities }, service_data: data, return_response: responds };
  try {
    const { response } = await hass.callWS({ type: "call_service", domain, service, ...fields });
    return { failure: "", response };
  } catch (error) {
    return { failure: (await explain(hass, error, names)) || words.offline };
  }
}
