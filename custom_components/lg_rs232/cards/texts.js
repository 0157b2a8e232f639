// The integration's translations: the cards' words, the names of keys, and the errors.
//
// All cards of a page share them. The frontend's `localize` will not do: a second card
// that asks for texts is handed the function from before they had loaded.

/** @import { Hass } from "./hass.js" */
/** @typedef {Record<string, string>} Texts */

export const DOMAIN = "lg_rs232";

/** @type {Map<string, Promise<Texts>>} */
const loading = new Map();

/** @type {Texts} The cards' words in the user's language. These few may be needed sooner. */
export const words = {
  remote_card: "LG TV remote",
  wall_card: "LG video wall",
  bad_config: "Invalid configuration",
};

/**
 * Return one category of an integration's texts. It is empty if they cannot be had.
 * @type {(hass: Hass, domain: string, category: string) => Promise<Texts>}
 */
function textsOf(hass, domain, category) {
  const { language } = hass;
  const name = `${language} ${domain} ${category}`;
  const load = async () => {
    const type = "frontend/get_translations";
    const message = { type, language, category, integration: [domain] };
    const texts = (await hass.callWS(message).catch(() => null))?.resources ?? {};
    // Home Assistant may be starting. The next caller tries again.
    if (Object.keys(texts).length === 0) loading.delete(name);
    return texts;
  };
  const texts = loading.get(name) ?? load();
  loading.set(name, texts);
  return texts;
}

/**
 * Bring `words` up to date, and tell whether that worked. A key's name is "key_" and its ID.
 * @param {Hass} hass
 */
export async function loadWords(hass) {
  const both = await Promise.all(["common", "selector"].map((x) => textsOf(hass, DOMAIN, x)));
  for (const [path, text] of both.flatMap(Object.entries)) {
    const [, word, key] = /\.(?:common\.card_(\w+)|key\.options\.(\w+))$/.exec(path) ?? [];
    if (word || key) words[word ?? `key_${key}`] = text;
  }
  return both.every((texts) => Object.keys(texts).length > 0);
}

/**
 * Return what to call an input: the owner's name, or else the standard one in translation.
 * @param {string} id The standard name, such as "Video 1".
 */
export function nameOfInput(id, ownName = id) {
  if (ownName !== id) return ownName;
  return id.replace(/^\D+(?= \d|$)/, (kind) => {
    return words[`input_${kind.toLowerCase().replace(" ", "_")}`] ?? kind;
  });
}

/** @type {(text: string, values: Record<string, unknown>) => string} */
export const fillIn = (text, values) =>
  text.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));

/**
 * Return an error's message in the user's language. `names` replace the IDs in it.
 * @type {(hass: Hass, error: any, names: Texts) => Promise<string | undefined>}
 */
export async function explain(hass, error, names) {
  const domain = error?.translation_domain;
  if (!domain) return error?.message;
  const texts = await textsOf(hass, domain, "exceptions");
  const text = texts[`component.${domain}.exceptions.${error.translation_key}.message`];
  return text ? fillIn(text, { ...error.translation_placeholders, ...names }) : error.message;
}
