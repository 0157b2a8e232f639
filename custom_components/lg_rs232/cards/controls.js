// The buttons, sliders and lists of the remote. Each calls one action for one TV.

import { box, button, element, setText } from "./dom.js";
import { call, DOMAIN, siblingOf, statusOf } from "./hass.js";
import { repeatWhileHeld } from "./hold.js";

/** @import { Card } from "./card.js" */
/** @import { Status } from "./hass.js" */
/** @typedef {() => Promise<boolean>} Act Calls an action, and tells whether it worked. */

/** @type {Status[]} */
const READY = ["on", "unknown"];
/** @type {Status[]} What is chosen during the warm-up lands when that ends. */
export const READY_OR_WARMING = [...READY, "warming_up"];

export class Controls {
  /**
   * @param {Card} card
   * @param {string} player
   */
  constructor(card, player) {
    this.card = card;
    this.player = player;
    this.words = card.words;
    this.facts = card.factsOf(player);
  }

  get attributes() {
    return this.card.hass.states[this.player]?.attributes ?? {};
  }

  get status() {
    return statusOf(this.card.hass, this.player);
  }

  /** @param {string} kind Such as "number.backlight". */
  sibling(kind) {
    return siblingOf(this.card.hass, this.player, kind);
  }

  /**
   * Call an action, and show its refusal if there is one.
   * @param {string} action
   * @param {object} [data]
   */
  async act(action, data, entity = this.player) {
    const failure = await call(this.card.hass, action, [entity], data);
    this.card.tell(failure);
    return !failure;
  }

  /**
   * @template {{disabled: boolean}} Control
   * @param {Control} control
   */
  enableWhile(control, statuses = READY) {
    this.card.follow(() => (control.disabled = !statuses.includes(this.status)));
    return control;
  }

  /** @type {(made: HTMLButtonElement, act: () => unknown, statuses?: Status[]) => HTMLButtonElement} */
  onTap(made, act, statuses) {
    made.addEventListener("click", act);
    return this.enableWhile(made, statuses);
  }

  /** @type {(made: HTMLButtonElement, act: Act) => HTMLButtonElement} */
  onHold(made, act) {
    repeatWhileHeld(made, act);
    return this.enableWhile(made);
  }

  /** @type {(made: HTMLElement, isMarked: () => boolean) => HTMLElement} */
  markWhile(made, isMarked) {
    this.card.follow(() => made.setAttribute("aria-pressed", String(isMarked())));
    return made;
  }

  /**
   * Make a key of the TV's remote.
   * @param {string} key
   * @param {string} [iconName]
   */
  key(key, iconName, { repeats = false } = {}) {
    const made = button(this.card.nameOfKey(key), iconName, key);
    const press = () => this.act(`${DOMAIN}.press_key`, { key });
    return repeats ? this.onHold(made, press) : this.onTap(made, press);
  }

  /**
   * Make a slider from 0 to 100. It returns to the TV's value if the TV refuses.
   * @param {string} label
   * @param {() => number | undefined} level
   * @param {(level: number) => Promise<boolean>} set
   */
  slider(label, level, set) {
    const input = element("input", { type: "range", min: "0", max: "100", "aria-label": label });
    const figure = element("span", { class: "figure", "aria-hidden": "true" });
    let isMoving = false;

    const show = () => {
      const shown = isMoving ? input.valueAsNumber : level();
      input.value = String(shown ?? 0);
      input.style.setProperty("--level", `${shown ?? 0}%`);
      input.setAttribute("aria-valuetext", String(shown ?? this.words.unknown));
      setText(figure, String(shown ?? "–"));
    };
    input.addEventListener("input", () => {
      isMoving = true;
      show();
    });
    input.addEventListener("change", async () => {
      const wanted = input.valueAsNumber;
      await set(wanted);
      // Unless it has been moved on since.
      if (input.valueAsNumber === wanted) isMoving = false;
      show();
    });
    this.card.follow(show);
    return box("slider", this.enableWhile(input), figure);
  }

  /**
   * Make a list that shows the TV's choice, or its label while that is none of these.
   * @param {string} label
   * @param {string[][]} options The value and the text of each.
   * @param {() => string | undefined} chosen
   * @param {(value: string) => Promise<boolean>} choose
   */
  list(label, options, chosen, choose) {
    const select = element(
      "select",
      { "aria-label": label },
      element("option", { value: "", disabled: "" }, label),
      ...options.map(([value, text]) => element("option", { value }, text)),
    );
    const show = () => {
      const value = options.find(([option]) => option === chosen())?.[0] ?? "";
      if (select.value !== value) select.value = value;
    };
    select.addEventListener("change", () => choose(select.value).then(show));
    this.card.follow(show);
    return this.enableWhile(select, READY_OR_WARMING);
  }
}
