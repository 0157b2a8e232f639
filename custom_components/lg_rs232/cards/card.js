// What both cards share.
//
// A card is built once for its config and its language. While building, each part registers
// how it follows the states. A change of state only runs those, so a button keeps its focus,
// and stays under the finger that holds it. A part whose items vary is filled anew by itself.

import { element } from "./dom.js";
import { describe } from "./hass.js";
import { loadWords, words } from "./texts.js";

/** @import { Facts, Hass } from "./hass.js" */

export class Card extends HTMLElement {
  /** This goes up whenever the facts of any TV change. */
  factsVersion = 0;
  /** @type {Hass | undefined} */
  #hass;
  /** @type {string[]} */
  #players = [];
  /** @type {Map<string, Facts>} */
  #facts = new Map();
  /** @type {Map<string, string>} The state for which each was asked. */
  #asked = new Map();
  #language = "";
  #shape = "";
  /** @type {(() => void)[]} Those of the part that is being built. */
  #followers = [];
  #isDue = false;
  #frame = element("ha-card");

  /** @param {string} style */
  constructor(style) {
    super();
    this.attachShadow({ mode: "open" }).append(element("style", {}, style), this.#frame);
  }

  set hass(hass) {
    this.#hass = hass;
    this.refresh();
  }

  /** @returns {Hass} */
  get hass() {
    return /** @type {Hass} */ (this.#hass);
  }

  /** @param {string[]} players The media players of a new config. */
  set players(players) {
    this.#players = players;
    this.#shape = "";
    this.refresh();
  }

  get players() {
    return this.#players;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9, min_rows: 4 };
  }

  /** Tell whether the config names anything that the card can show. */
  canShow() {
    return this.players.length > 0;
  }

  /** @returns {Node[]} The card's content. */
  build() {
    return [];
  }

  /** @param {string} player */
  factsOf(player) {
    return this.#facts.get(player) ?? { set_id: 0 };
  }

  /** @param {() => void} follower Brings one part up to date with the states. */
  follow(follower) {
    this.#followers.push(follower);
  }

  /**
   * Fill a part, and fill it anew whenever its shape changes.
   * @template {HTMLElement} Part
   * @param {Part} part
   * @param {() => unknown} shape
   * @param {() => Node[]} build
   */
  fill(part, shape, build) {
    /** @type {string | undefined} */
    let built;
    /** @type {(() => void)[]} */
    let followers = [];
    this.follow(() => {
      const current = JSON.stringify([shape()]);
      if (current !== built) {
        built = current;
        const outer = this.#followers;
        this.#followers = followers = [];
        const children = build();
        this.#followers = outer;
        // To move a child would take its focus.
        const isSame = children.every((child, index) => child === part.childNodes[index]);
        if (!isSame || children.length !== part.childNodes.length)
          part.replaceChildren(...children);
      }
      for (const follower of followers) follower();
    });
    return part;
  }

  /** Show the newest states, once for any number of changes that come together. */
  refresh() {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      if (this.#hass) this.#show();
    });
  }

  #show() {
    if (this.#language !== this.hass.language) this.#loadWords();
    for (const player of this.players) this.#loadFacts(player);
    if (!this.#language || !this.players.every((player) => this.#facts.has(player))) return;

    const canShow = this.canShow();
    const shape = `${canShow} ${this.#language}`;
    if (shape !== this.#shape) {
      this.#shape = shape;
      this.#followers = [];
      const problem = [words.bad_config, ...this.players].join(" ");
      const content = canShow ? this.build() : [element("p", { class: "message" }, problem)];
      this.#frame.replaceChildren(...content);
    }
    for (const follower of this.#followers) follower();
  }

  async #loadWords() {
    const { language } = this.hass;
    // If this fails, the next state tries again.
    if (!(await loadWords(this.hass)) || this.#language === language) return;
    this.#language = language;
    this.refresh();
  }

  /**
   * Ask again after each change of power, which new options cause too, and of the input,
   * which may be another tuner.
   * @param {string} player
   */
  async #loadFacts(player) {
    const state = this.hass.states[player];
    const since = `${state?.last_changed} ${state?.attributes.source}`;
    if (this.#asked.get(player) === since) return;
    this.#asked.set(player, since);
    const answer = await describe(this.hass, player);
    if (!answer) {
      this.#asked.delete(player);
      return;
    }
    const facts = { ...this.#facts.get(player), ...answer };
    if (JSON.stringify(facts) === JSON.stringify(this.#facts.get(player))) return;
    this.#facts.set(player, facts);
    this.factsVersion++;
    this.refresh();
  }
}
