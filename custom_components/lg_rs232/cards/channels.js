// The panel of named channels.

import { box, button, element, setText } from "./dom.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */

// More than this do not fit the panel, so there is a field to search them.
const MOST_IN_VIEW = 9;

/** @param {string} text */
const folded = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\s]/gu, "")
    .toLowerCase();

/** @type {(name: string, search: string) => boolean} */
export const matches = (name, search) =>
  search.split(/\s+/).every((word) => folded(name).includes(folded(word)));

/** @param {Controls} tv */
export function namedChannels(tv) {
  const label = words.find_channel;
  const search = element("input", { type: "search", placeholder: label, "aria-label": label });
  /** @type {Map<string, HTMLElement>} */
  let buttons = new Map();
  const filter = () => {
    for (const [name, made] of buttons)
      made.hidden = !search.hidden && !matches(name, search.value);
  };
  search.addEventListener("input", filter);

  // There can be 2,000. A fieldset disables them all at once.
  const list = tv.enableWhile(element("fieldset", { class: "channels" }));
  const where = element("span", { class: "detail" });
  tv.card.fill(
    list,
    () => tv.card.factsVersion,
    () => {
      const names = tv.facts.channels ?? [];
      buttons = new Map(names.map((name) => [name, buttons.get(name) ?? channel(tv, name)]));
      for (const [name, made] of buttons) {
        const own = tv.facts.channel_inputs?.[name];
        setText(made.children[1], typeof own === "string" ? tv.nameOfInput(own) : "");
      }
      search.hidden = names.length <= MOST_IN_VIEW;
      filter();
      return [...buttons.values()];
    },
  );
  tv.card.follow(() => {
    setText(where, `${words.tuner}: ${tv.nameOfInput(tv.facts.tuner_input ?? "")}`);
  });
  return { content: box("finder", box("row", search, where), list) };
}

/** @type {(tv: Controls, name: string) => HTMLElement} */
function channel(tv, name) {
  const made = button(name);
  made.append(element("span", { class: "detail" }));
  made.addEventListener("click", () => tv.tune(name));
  return made;
}
