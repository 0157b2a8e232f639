// The buttons and lists of the remote. Each calls one action for one TV.

import { button, element, whileBusy } from "./dom.js";
import { call, powerOf, siblingOf } from "./hass.js";
import { repeatWhileHeld } from "./hold.js";
import { DOMAIN, nameOfInput, words } from "./texts.js";

/** @import { RemoteCard } from "./remote.js" */
/** @import { Power } from "./hass.js" */
/** @typedef {() => Promise<boolean>} Act Calls an action, and tells whether it worked. */

/** @type {Power[]} */
const READY = ["on", "unknown"];
/** @type {Power[]} What is chosen during the warm-up lands when that ends. */
export const READY_OR_WARMING = [...READY, "warming_up"];
// The keys with which a closed list would change its choice.
const CHOOSING_KEY = /^(Arrow\w+|Home|End|Page\w+|\S)$/;
// The feature that a media player needs for each action.
const BOX_FEATURES = {
  media_pause: 1,
  media_previous_track: 16,
  media_next_track: 32,
  media_stop: 4096,
  media_play: 16384,
  media_play_pause: 1,
};

export class Controls {
  /**
   * @param {RemoteCard} card
   * @param {string} player
   */
  constructor(card, player) {
    this.card = card;
    this.player = player;
  }

  get facts() {
    return this.card.factsOf(this.player);
  }

  get attributes() {
    return this.state?.attributes ?? {};
  }

  get state() {
    return this.card.hass.states[this.player];
  }

  get power() {
    return powerOf(this.card.hass, this.player);
  }

  /** @param {string} kind Such as "number.backlight". */
  sibling(kind) {
    return siblingOf(this.card.hass, this.player, kind);
  }

  /** @param {string} id An input's standard name. */
  nameOfInput(id) {
    return nameOfInput(id, this.facts.inputs?.[id]);
  }

  /**
   * Call an action, and show its refusal if there is one.
   * @param {string} action
   * @param {object} [data]
   * @param {{entity?: string, names?: Record<string, string>}} more `names` go into an error.
   */
  async act(action, data, { entity = this.player, names } = {}) {
    const { failure } = await call(this.card.hass, action, [entity], { data, names });
    this.card.tell(failure);
    return !failure;
  }

  /** @param {string} key A key of the TV's remote. */
  press(key) {
    return this.act(`${DOMAIN}.press_key`, { key }, { names: { key: words[`key_${key}`] } });
  }

  /** @param {string} channel With no tuner of its own, it goes to the one that the TV is on. */
  tune(channel) {
    const data = { media_content_type: "channel", media_content_id: channel };
    return this.act("media_player.play_media", data);
  }

  /**
   * @template {{disabled: boolean}} Control
   * @param {Control} control
   */
  enableWhile(control, powers = READY) {
    this.card.follow(() => (control.disabled = !powers.includes(this.power)));
    return control;
  }

  /** @type {(made: HTMLElement, isShown: () => unknown) => HTMLElement} */
  showWhile(made, isShown) {
    this.card.follow(() => (made.hidden = !isShown()));
    return made;
  }

  /** @type {(made: HTMLElement, isMarked: () => boolean) => HTMLElement} */
  markWhile(made, isMarked) {
    this.card.follow(() => made.setAttribute("aria-pressed", String(isMarked())));
    return made;
  }

  /** @type {(made: HTMLButtonElement, act: () => unknown, powers?: Power[]) => HTMLButtonElement} */
  onTap(made, act, powers) {
    made.addEventListener("click", () => whileBusy(made, act));
    return this.enableWhile(made, powers);
  }

  /** @type {(made: HTMLButtonElement, act: Act) => HTMLButtonElement} */
  onHold(made, act) {
    repeatWhileHeld(made, () => whileBusy(made, act));
    return this.enableWhile(made);
  }

  /**
   * Make a key of the TV's remote.
   * @param {string} key
   * @param {string} [iconName]
   */
  key(key, iconName, { repeats = false } = {}) {
    const made = button(words[`key_${key}`], iconName, key);
    const press = () => this.press(key);
    this.showWhile(made, () => this.facts.only_keys?.includes(key) ?? true);
    return repeats ? this.onHold(made, press) : this.onTap(made, press);
  }

  /**
   * Make a button for the box on this input, which looks like a key.
   * @param {string} key
   * @param {string} iconName
   * @param {keyof typeof BOX_FEATURES} action
   */
  boxKey(key, iconName, action) {
    const made = button(words[`key_${key}`], iconName);
    const features = () =>
      this.card.hass.states[this.attributes.box]?.attributes.supported_features;
    this.showWhile(made, () => features() & BOX_FEATURES[action]);
    return this.onTap(made, () => this.act(`media_player.${action}`));
  }

  /**
   * Make a list that shows the TV's choice, or its label while that is none of these.
   * @param {string} label
   * @param {() => string[][]} options The value and the text of each.
   * @param {() => string | undefined} chosen
   * @param {(value: string) => Promise<boolean>} choose
   */
  list(label, options, chosen, choose) {
    const select = element("select", { "aria-label": label });
    this.card.fill(select, options, () => [
      element("option", { value: "", disabled: "" }, label),
      ...options().map(([value, text]) => element("option", { value }, text)),
    ]);
    // Each step through a closed list would go to the TV. So a keyboard sends with Enter.
    let isBrowsing = false;
    const show = () => {
      if (isBrowsing || select.hasAttribute("aria-busy")) return;
      const value = options().find(([option]) => option === chosen())?.[0] ?? "";
      if (select.value !== value) select.value = value;
    };
    const send = () => whileBusy(select, () => choose(select.value)).then(show);
    const stop = () => {
      isBrowsing = false;
      show();
    };
    select.addEventListener("change", () => isBrowsing || send());
    select.addEventListener("keydown", (event) => {
      if (isBrowsing && event.key === "Enter" && select.value) {
        event.preventDefault();
        send();
      }
      if (CHOOSING_KEY.test(event.key) && !event.altKey) isBrowsing = true;
      else stop();
    });
    select.addEventListener("blur", stop);
    select.addEventListener("pointerdown", stop);
    this.card.follow(show);
    return this.enableWhile(select, READY_OR_WARMING);
  }
}
