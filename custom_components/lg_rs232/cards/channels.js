// The panel of named channels.

import { box, button, element, setText } from "./dom.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */

// More than this do not fit the panel, so there is a field to search them.
const MOST_IN_VIEW = 9;

/**
 * Drop case, accents, spaces and punctuation. The way through upper case makes "ß" "ss".
 * @param {string} text
 */
const folded = (text) =>
  text
    .normalize("NFKD")
    .toUpperCase()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** @param {string} text "9.1" is "9-1". */
const asNumber = (text) => text.trim().replace(/[^\d\p{L}]+/gu, "-");

/** @type {(name: string, search: string, number?: string) => boolean} */
export function matches(name, search, number = "") {
  if (!folded(search)) return name.includes(search.trim());
  const hasEachWord = search.split(/\s+/).every((word) => folded(name).includes(folded(word)));
  return hasEachWord || asNumber(number) === asNumber(search);
}

/** @param {Controls} tv */
export function namedChannels(tv) {
  const label = words.find_channel;
  const search = element("input", { type: "search", placeholder: label, "aria-label": label });
  /** @type {Map<string, HTMLElement>} */
  let buttons = new Map();
  const nothing = element("p", { class: "detail", role: "status" });
  const filter = () => {
    const { channels = [], channel_numbers: numbers = [] } = tv.facts;
    const names = new Set(
      channels.filter(
        (name, index) => search.hidden || matches(name, search.value, numbers[index]),
      ),
    );
    for (const [name, made] of buttons) made.hidden = !names.has(name);
    nothing.hidden = names.size > 0;
    setText(nothing, nothing.hidden ? "" : words.no_channel);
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
  /** @type {HTMLElement | undefined} */
  let marked;
  tv.card.follow(() => {
    const { media_channel: number, media_title: name } = tv.attributes;
    marked?.removeAttribute("aria-pressed");
    marked = number ? buttons.get(name) : undefined;
    marked?.setAttribute("aria-pressed", "true");
    setText(where, `${words.tuner}: ${tv.nameOfInput(tv.facts.tuner_input ?? "")}`);
  });
  return { content: box("finder", box("row", search, where), nothing, list) };
}

/** @type {(tv: Controls, name: string) => HTMLElement} */
function channel(tv, name) {
  const made = button(name);
  made.append(element("span", { class: "detail" }));
  made.addEventListener("click", () => tv.tune(name));
  return made;
}
