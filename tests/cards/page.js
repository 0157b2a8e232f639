// A page with both cards in it, and a Home Assistant that records what they call.

import { readFileSync } from "node:fs";

import { Window } from "happy-dom";

const FOLDER = new URL("../../custom_components/lg_rs232/", import.meta.url);
const TEXTS = JSON.parse(readFileSync(new URL("translations/en.json", FOLDER), "utf8"));

const window = new Window();
for (const name of ["document", "customElements", "HTMLElement", "CustomEvent", "Event"]) {
  globalThis[name] = window[name];
}
globalThis.window = window;
const { RemoteCard } = await import(new URL("cards/remote.js", FOLDER));
const { WallCard } = await import(new URL("cards/wall.js", FOLDER));
customElements.define("lg-rs232-remote", RemoteCard);
customElements.define("lg-rs232-wall", WallCard);

export const { words } = await import(new URL("cards/texts.js", FOLDER));
export const settle = () => new Promise((resolve) => setTimeout(resolve));

const flat = (path, value) =>
  typeof value === "string"
    ? [[path, value]]
    : Object.entries(value).flatMap(([key, inner]) => flat(`${path}.${key}`, inner));

/** Each TV is its facts, and the state and attributes of its entities by domain and key. */
export async function show(kind, config, tvs) {
  const page = { calls: [], refusal: undefined };
  const hass = { connected: true, language: "en", states: {}, entities: {} };
  hass.formatEntityState = (state, value) => value ?? state.state;
  hass.callWS = async ({ type, ...message }) => {
    if (type === "lg_rs232/describe") return tvs[message.entity_id.split(".")[1]].facts;
    if (type === "frontend/get_translations") {
      const path = `component.lg_rs232.${message.category}`;
      return { resources: Object.fromEntries(flat(path, TEXTS[message.category])) };
    }
    const { domain, service, target, service_data: data = {} } = message;
    page.calls.push([`${domain}.${service}`, ...target.entity_id, data]);
    if (page.refusal) throw { translation_domain: "lg_rs232", translation_key: page.refusal };
    return { response: Object.fromEntries(target.entity_id.map((x) => [x, { failed: {} }])) };
  };
  for (const [name, { entities }] of Object.entries(tvs)) {
    for (const [entityKind, [state, attributes = {}]] of Object.entries(entities)) {
      const [domain, key] = entityKind.split(".");
      const id = `${domain}.${name}${key ? `_${key}` : ""}`;
      hass.states[id] = { entity_id: id, state, attributes };
      hass.entities[id] = { entity_id: id, platform: "lg_rs232", device_id: name };
      hass.entities[id].translation_key = key;
    }
  }
  const card = document.body.appendChild(document.createElement(`lg-rs232-${kind}`));
  card.setConfig(config);
  card.hass = hass;
  await settle();

  const all = (selector) => [...card.shadowRoot.querySelectorAll(selector)];
  const shown = (selector) => all(selector).filter((x) => !x.closest("[hidden]"));
  const find = (label) => shown(`[aria-label="${label}"]:not(output)`)[0];
  /** Use a control as its user would, and return the calls that this makes. */
  const use = async (label, value) => {
    page.calls = [];
    const control = find(label);
    if (value === undefined) control.dispatchEvent(new window.MouseEvent("click", { detail: 0 }));
    else {
      control.value = value;
      control.dispatchEvent(new Event(control.localName === "select" ? "change" : "input"));
    }
    await settle();
    return page.calls;
  };
  const change = async (id, state, attributes = {}) => {
    const { attributes: before } = hass.states[id];
    hass.states[id] = { entity_id: id, state, attributes: { ...before, ...attributes } };
    card.hass = hass;
    await settle();
  };
  return Object.assign(page, { card, shown, find, use, change });
}
