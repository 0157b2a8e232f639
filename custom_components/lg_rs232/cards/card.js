// What both cards share.
//
// A card is built once for each shape: its config, its language and what its TVs have.
// While building, each part registers how it follows the states. A change of state only
// runs those, so a button keeps its focus, and stays under the finger that holds it.

import { element, setText } from "./dom.js";
import { DOMAIN, isOurPlayer } from "./hass.js";
import { wordsFor } from "./words.js";

/** @import { Facts, Hass, Localize } from "./hass.js" */

export class Card extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {string[]} */
  #players = [];
  /** @type {Map<string, Facts>} */
  #facts = new Map();
  /** @type {Map<string, string | undefined>} The state for which each was asked. */
  #asked = new Map();
  /** @type {Localize | undefined} */
  #localize;
  #language = "";
  #shape = "";
  /** @type {(() => void)[]} */
  #followers = [];
  #isDue = false;
  #frame = element("ha-card");
  #message = element("p", { class: "message", role: "alert" });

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

  get words() {
    return wordsFor(this.hass.language);
  }

  /** @param {string[]} players The media players that the card shows. */
  set players(players) {
    this.#players = players;
    this.refresh();
  }

  get players() {
    return this.#players;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9 };
  }

  /** @returns {unknown} Whatever else calls for building the card anew when it changes. */
  shape() {
    return null;
  }

  /** @returns {Node[]} The card's content. */
  build() {
    return [];
  }

  /** @param {string} player */
  factsOf(player) {
    return this.#facts.get(player) ?? { set_id: 0 };
  }

  /** @param {string} key A key of the remote, which the integration has a name for. */
  nameOfKey(key) {
    return this.#localize?.(`component.${DOMAIN}.selector.key.options.${key}`) || key;
  }

  /** @param {() => void} follower Brings one part up to date with the states. */
  follow(follower) {
    this.#followers.push(follower);
  }

  /** @param {string} message Why the last action failed, or "" if it did not. */
  tell(message) {
    setText(this.#message, message);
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
    this.#loadNamesOfKeys();
    const strangers = this.players.filter((player) => !isOurPlayer(this.hass, player));
    const ours = this.players.filter((player) => !strangers.includes(player));
    for (const player of ours) this.#loadFacts(player);
    if (!this.#localize || !ours.every((player) => this.#facts.has(player))) return;

    const facts = this.players.map((player) => [player, this.factsOf(player)]);
    const shape = JSON.stringify([facts, strangers, this.nameOfKey("up"), this.words, this.shape()]);
    if (shape !== this.#shape) {
      this.#shape = shape;
      this.#followers = [];
      const problem = `${this.words.choose_tv} ${strangers.join(", ")}`;
      const isUsable = ours.length > 0 && strangers.length === 0;
      const content = isUsable ? this.build() : [element("p", { class: "message" }, problem)];
      this.#frame.replaceChildren(...content, this.#message);
    }
    for (const follower of this.#followers) follower();
  }

  async #loadNamesOfKeys() {
    if (this.#language === this.hass.language) return;
    this.#language = this.hass.language;
    try {
      this.#localize = await this.hass.loadBackendTranslation("selector", DOMAIN);
      this.refresh();
    } catch {
      this.#language = ""; // The connection dropped. The next state tries again.
    }
  }

  /**
   * Ask again after each change of power: new options reload the TV, which is one too.
   * @param {string} player
   */
  async #loadFacts(player) {
    const since = this.hass.states[player]?.last_changed;
    if (this.#asked.has(player) && this.#asked.get(player) === since) return;
    this.#asked.set(player, since);
    try {
      const facts = await this.hass.callWS({ type: `${DOMAIN}/describe`, entity_id: player });
      this.#facts.set(player, { ...this.#facts.get(player), ...facts });
      this.refresh();
    } catch {
      this.#asked.delete(player);
    }
  }
}
