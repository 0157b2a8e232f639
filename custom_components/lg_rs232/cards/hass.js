// What the cards read from Home Assistant, and how they call its actions.

import { wordsFor } from "./words.js";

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
 * @typedef {(key: string, placeholders?: object) => string} Localize
 *
 * @typedef {object} Hass
 * @property {boolean} connected
 * @property {string} language
 * @property {Record<string, State | undefined>} states
 * @property {Record<string, Registered>} entities
 * @property {(message: object) => Promise<any>} callWS
 * @property {(category: string, domain: string) => Promise<Localize>} loadBackendTranslation
 * @property {(state: State, value?: string) => string} formatEntityState
 *
 * @typedef {object} Facts What no state shows. A TV that is not loaded has only a Set ID.
 * @property {number} set_id
 * @property {Record<string, string>} [inputs] The owner's name for each input.
 * @property {string[]} [channels]
 * @property {boolean} [keys]
 * @property {boolean} [apps]
 * @property {boolean} [tiles]
 * @property {boolean} [tuner]
 * @property {boolean} [two_part_channels]
 *
 * @typedef {"on" | "warming_up" | "off" | "unknown" | "lost"} Status
 */

export const DOMAIN = "lg_rs232";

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

/** @type {(hass: Hass, player: string) => Status} */
export function statusOf(hass, player) {
  const state = hass.states[player];
  if (!state || state.state === "unavailable") return "lost";
  if (state.state === "on") return state.attributes.warming_up ? "warming_up" : "on";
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
 * Call an action, such as "media_player.turn_on". Return why it failed, or "" if it did not.
 * @type {(hass: Hass, action: string, entities: string[], data?: object) => Promise<string>}
 */
export async function call(hass, action, entities, data = {}) {
  const words = wordsFor(hass.language);
  // A call without a connection could go out much later.
  if (!hass.connected) return words.offline;
  // Home Assistant would skip such an entity, and report success.
  if (entities.some((entity) => statusOf(hass, entity) === "lost")) return words.lost;

  const [domain, service] = action.split(".");
  try {
    const target = { entity_id: entities };
    await hass.callWS({ type: "call_service", domain, service, target, service_data: data });
    return "";
  } catch (error) {
    return (await explain(hass, error)) || words.offline;
  }
}

/**
 * Return an error's message, in the user's language where it has one.
 * @type {(hass: Hass, error: any) => Promise<string | undefined>}
 */
async function explain(hass, error) {
  const domain = error?.translation_domain;
  if (!domain) return error?.message;
  const localize = await hass.loadBackendTranslation("exceptions", domain).catch(() => null);
  const key = `component.${domain}.exceptions.${error.translation_key}.message`;
  return localize?.(key, error.translation_placeholders) || error.message;
}
