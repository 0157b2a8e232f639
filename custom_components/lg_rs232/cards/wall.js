// The video wall card: every display in its place, and buttons that reach them all.

import { Card } from "./card.js";
import { box, button, element, icon, setText } from "./dom.js";
import {
  call,
  DOMAIN,
  isKnown,
  nameOf,
  OUR_PLAYERS,
  ourPlayers,
  siblingOf,
  statusOf,
} from "./hass.js";
import { STATUS_ICONS, WALL_STYLE } from "./style.js";
import { wordsOfPage } from "./words.js";

/** @import { Hass } from "./hass.js" */

// The tile command has one hex digit for each side.
const LONGEST_SIDE = 15;
// With more columns or rows than this, some displays are out of view on a phone.
const SIDE_IN_VIEW = 4;
const NO_BREAK_SPACE = "\u00a0";

export class WallCard extends Card {
  #columns = 1;

  constructor() {
    super(WALL_STYLE);
  }

  /** @param {Hass} hass */
  static getStubConfig(hass) {
    return { entities: ourPlayers(hass) };
  }

  static getConfigForm() {
    const displays = { entity: { ...OUR_PLAYERS, multiple: true } };
    const columns = { number: { min: 1, max: LONGEST_SIDE, mode: "box" } };
    return {
      schema: [
        { name: "entities", required: true, selector: displays },
        { name: "columns", selector: columns },
      ],
      /** @param {{name: "entities" | "columns"}} field */
      computeLabel: ({ name }) => wordsOfPage()[name],
    };
  }

  /** @param {{entities?: unknown, columns?: unknown}} config */
  setConfig({ entities, columns }) {
    if (!Array.isArray(entities) || entities.some((entity) => typeof entity !== "string")) {
      throw new Error(wordsOfPage().choose_tv);
    }
    const players = [...new Set(entities)];
    const wanted = Number(columns ?? usualColumns(players.length));
    if (!Number.isInteger(wanted) || wanted < 1 || wanted > LONGEST_SIDE) {
      throw new Error(wordsOfPage().bad_columns);
    }
    this.#columns = wanted;
    this.players = players;
  }

  getCardSize() {
    return 3 + 2 * Math.ceil(this.players.length / this.#columns);
  }

  shape() {
    return this.#columns;
  }

  build() {
    const players = [...this.players].sort(
      (one, other) => this.factsOf(one).set_id - this.factsOf(other).set_id,
    );
    const grid = box("displays", ...players.map((player) => this.#display(player)));
    grid.style.setProperty("--columns", String(this.#columns));
    const power = [
      this.#forEach(this.words.all_on, "media_player.turn_on"),
      this.#forEach(this.words.all_off, "media_player.turn_off"),
    ];
    const group = { class: "inputs", role: "group", "aria-label": this.words.inputs };
    const inputs = element("div", group, ...this.#inputs());
    return [...this.#summary(), grid, box("row", ...power, ...this.#tiling()), inputs];
  }

  /** @param {string} player */
  #statusOf(player) {
    const power = statusOf(this.hass, player);
    const isBlank = siblingOf(this.hass, player, "sensor.signal")?.state === "absent";
    return power === "on" && isBlank ? "no_signal" : power;
  }

  /** Count the displays of each status, so that one in trouble shows without scrolling. */
  #summary() {
    const rows = this.players.length / this.#columns;
    if (Math.max(this.#columns, rows) <= SIDE_IN_VIEW) return [];
    const statuses = /** @type {(keyof typeof STATUS_ICONS)[]} */ (Object.keys(STATUS_ICONS));
    const counts = statuses.map((status) => {
      const text = element("span");
      const made = element("span", { "data-status": status }, icon(STATUS_ICONS[status]), text);
      this.follow(() => {
        const count = this.players.filter((player) => this.#statusOf(player) === status).length;
        made.hidden = count === 0;
        setText(text, `${this.words[status]}: ${count}`);
      });
      return made;
    });
    return [box("summary", ...counts)];
  }

  /** @param {string} player */
  #display(player) {
    const badge = icon(STATUS_ICONS.unknown);
    const [first, second] = [element("span"), element("span", { class: "detail" })];
    const setId = String(this.factsOf(player).set_id);
    const made = element("button", { type: "button" }, box("id", setId, badge), first, second);
    made.addEventListener("click", () => {
      const options = { bubbles: true, composed: true, detail: { entityId: player } };
      this.dispatchEvent(new CustomEvent("hass-more-info", options));
    });

    this.follow(() => {
      const { hass, words } = this;
      const status = this.#statusOf(player);
      const isOn = status === "on" || status === "no_signal";
      const input = isOn && hass.states[player]?.attributes.source;
      const temperature = siblingOf(hass, player, "sensor.temperature");
      const degrees = isOn && isKnown(temperature) && hass.formatEntityState(temperature);
      const lines = [status === "on" && input ? "" : words[status], input, degrees].filter(Boolean);

      made.dataset.status = status;
      badge.setAttribute("icon", `mdi:${STATUS_ICONS[status]}`);
      setText(first, lines[0]);
      setText(second, lines.slice(1).join(" · "));
      made.title = [nameOf(hass, player), words[status], input, degrees].filter(Boolean).join(", ");
      made.setAttribute("aria-label", made.title);
    });
    return made;
  }

  /** Offer the inputs that every display has, by a name of the owner's if they all share it. */
  #inputs() {
    const tables = this.players.map((player) => this.factsOf(player).inputs).filter((x) => !!x);
    const shared = Object.keys(tables[0] ?? {}).filter((id) => tables.every((x) => id in x));
    return shared.map((id) => {
      const label = tables.every((table) => table[id] === tables[0][id]) ? tables[0][id] : id;
      /** @param {string} player */
      const nameOn = (player) => this.factsOf(player).inputs?.[id] ?? id;
      const made = this.#forEach(label, "media_player.select_source", (player) => ({
        source: nameOn(player),
      }));
      /** @param {string} player */
      const isOnIt = (player) => this.hass.states[player]?.attributes.source === nameOn(player);
      this.follow(() => made.setAttribute("aria-pressed", String(this.players.every(isOnIt))));
      return made;
    });
  }

  #tiling() {
    const count = this.players.length;
    const [columns, rows] = [this.#columns, count / this.#columns];
    if (count < 2 || !this.players.every((player) => this.factsOf(player).tiles)) return [];

    const untile = this.#forEach(this.words.untile, `${DOMAIN}.set_wall`, () => ({
      columns: 1,
      rows: 1,
    }));
    if (!Number.isInteger(rows) || rows > LONGEST_SIDE) return [untile];
    const size = [columns, "×", rows].join(NO_BREAK_SPACE);
    const tile = this.#busyButton(`${this.words.tile} ${size}`, async () => {
      const lost = this.players.filter((player) => statusOf(this.hass, player) === "lost");
      if (lost.length) return this.#naming(lost.map((player) => [player, this.words.lost]));
      // This action's own errors name the display.
      return call(this.hass, `${DOMAIN}.set_wall`, this.players, { columns, rows });
    });
    return [tile, untile];
  }

  /**
   * Make a button that calls an action for each display apart, so that it can say which failed.
   * @param {string} label
   * @param {string} action
   * @param {(player: string) => object} [dataFor]
   */
  #forEach(label, action, dataFor) {
    /** @param {string} player */
    const outcome = async (player) => [
      player,
      await call(this.hass, action, [player], dataFor?.(player)),
    ];
    return this.#busyButton(label, async () =>
      this.#naming(await Promise.all(this.players.map(outcome))),
    );
  }

  /**
   * @param {string} label
   * @param {() => Promise<string>} act Returns why it failed, or "".
   */
  #busyButton(label, act) {
    const made = button(label);
    made.addEventListener("click", async () => {
      this.tell("");
      made.setAttribute("aria-busy", "true");
      const failure = await act();
      made.removeAttribute("aria-busy");
      if (failure) this.tell(failure);
    });
    return made;
  }

  /**
   * Return one line for each reason, with the displays that failed for it.
   * @param {string[][]} outcomes Each player, and its reason or "".
   */
  #naming(outcomes) {
    const reasons = new Set(outcomes.map(([, reason]) => reason).filter(Boolean));
    const lines = [...reasons].map((reason) => {
      const failed = outcomes.filter(([, why]) => why === reason);
      return `${failed.map(([player]) => nameOf(this.hass, player)).join(", ")}: ${reason}`;
    });
    return lines.join("\n");
  }
}

/**
 * Return the columns of the squarest full grid that is no taller than wide: 3 for 6 displays.
 * @param {number} count
 */
function usualColumns(count) {
  const fewest = Math.min(Math.ceil(Math.sqrt(count)) || 1, LONGEST_SIDE);
  for (let columns = fewest; columns <= LONGEST_SIDE; columns++) {
    if (count % columns === 0) return columns;
  }
  return fewest;
}
