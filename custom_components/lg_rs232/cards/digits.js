// The panel of digits. They collect to a channel, or go out one by one as keys, for a PIN.

import { box, button, element, setText } from "./dom.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */

const LONGEST_CHANNEL = 9;
// Digits that were left this long would be the start of the next person's channel.
const KEPT_MS = 10_000;

/**
 * Return a channel with one more character. A dash goes only between its two parts.
 * @type {(typed: string, character: string) => string}
 */
export function withCharacter(typed, character) {
  const longer = typed + character;
  return longer.length <= LONGEST_CHANNEL && /^\d+(-\d*)?$/.test(longer) ? longer : typed;
}

/** @param {Controls} tv */
export function digits(tv) {
  const display = element("output", { "aria-label": words.digits });
  const where = element("span", { class: "detail" });
  let typed = "";
  let expiry = 0;
  let wantsKeys = false;
  const sendsKeys = () => wantsKeys || !tv.facts.tuner;
  /** @param {string} text */
  const show = (text) => {
    typed = text;
    setText(display, typed);
    window.clearTimeout(expiry);
    if (typed) expiry = window.setTimeout(() => show(""), KEPT_MS);
  };

  /** @type {(character: string, key: string, made: HTMLButtonElement) => HTMLButtonElement} */
  const adding = (character, key, made) =>
    tv.onTap(made, () => (sendsKeys() ? tv.press(key) : show(withCharacter(typed, character))));
  const numbers = [..."0123456789"].map((x) => adding(x, x, button(x, undefined, `digit${x}`)));
  const dash = adding("-", "dash", button(words.key_dash, "minus", "dash"));
  const erase = tv.onTap(button(words.erase, "backspace-outline", "erase"), () =>
    sendsKeys() ? tv.press("left") : show(typed.slice(0, -1)),
  );
  const tune = tv.onTap(button(words.tune, "check", "tune"), async () => {
    if (sendsKeys()) return tv.press("ok");
    const channel = typed.replace(/-$/, "");
    if (!channel) return false;
    show("");
    const worked = await tv.tune(channel);
    if (!worked && !typed) show(channel);
    return worked;
  });
  const asKeys = tv.onTap(button(words.as_keys, undefined, "as-keys"), () => {
    wantsKeys = !wantsKeys;
    show("");
    tv.card.refresh();
  });

  const made = box(
    "digits",
    box("typed", display, where),
    ...numbers.slice(1),
    dash,
    numbers[0],
    tv.markWhile(asKeys, sendsKeys),
    erase,
    tune,
  );
  tv.card.follow(() => {
    dash.hidden = !tv.facts.two_part_channels;
    asKeys.hidden = !tv.facts.tuner || !tv.facts.keys;
    setText(where, sendsKeys() ? words.as_keys : tv.nameOfInput(tv.facts.tuner_input ?? ""));
    tune.title = sendsKeys() ? words.key_ok : words.tune;
    tune.setAttribute("aria-label", tune.title);
  });
  const byKey = { ...numbers, "-": dash, ".": dash, Backspace: erase };
  // The focus goes to the tick, so that Enter then tunes.
  return { content: made, byKey, thenFocus: tune };
}
