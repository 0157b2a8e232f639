// The video wall card: every display in its place, and buttons that reach them all.

import { Card } from "./card.js";
import { box, button, element, icon, setText, whileBusy } from "./dom.js";
import {
  call,
  describe,
  isKnown,
  nameOf,
  OUR_PLAYERS,
  ourPlayers,
  powerOf,
  siblingOf,
} from "./hass.js";
import { layoutOf, LONGEST_SIDE, readEmpty, runsOf, suggestWall } from "./layout.js";
import { STATUS_ICONS, statusesOf, tilingOf } from "./status.js";
import { WALL_STYLE } from "./style.js";
import { DOMAIN, nameOfInput, words } from "./texts.js";
import { nounFor, opening, sizeOf, troubles } from "./troubles.js";

/** @import { Hass } from "./hass.js" */
/** @import { Status } from "./status.js" */
/** @typedef {string[][]} Outcomes Each player, and why it failed or "". */

// With more columns or rows than this, a tile has room for its number and icon alone.
const LONGEST_ROOMY_SIDE = 4;
/** @type {Status[]} A display with one of these takes no command. */
const OUT_OF_REACH = ["missing", "lost", "not_responding"];

export class WallCard extends Card {
  /** @type {{title?: string, columns?: number, empty: number[]}} */
  #options = { empty: [] };
  layout = layoutOf([], () => 0, this.#options);
  /** @type {Map<string, Status>} */
  #statuses = new Map();
  /** @type {Map<string, {reason: string, state: string}>} The failures of the last action. */
  #failures = new Map();
  #actions = 0;

  constructor() {
    super(WALL_STYLE);
  }

  /** @param {Hass} hass */
  static async getStubConfig(hass) {
    const tvs = ourPlayers(hass).map(async (player) => ({
      player,
      set_id: 0,
      ...(await describe(hass, player)),
    }));
    return suggestWall(await Promise.all(tvs));
  }

  static getConfigForm() {
    const displays = { entity: { ...OUR_PLAYERS, multiple: true } };
    const columns = { number: { min: 1, max: LONGEST_SIDE, mode: "box" } };
    return {
      schema: [
        { name: "title", selector: { text: {} } },
        { name: "entities", required: true, selector: displays },
        { name: "columns", selector: columns },
        { name: "empty", selector: { text: { multiple: true, type: "number" } } },
      ],
      /** @param {{name: "title" | "entities" | "columns" | "empty"}} field */
      computeLabel: ({ name }) => words[name],
    };
  }

  /** @param {{title?: unknown, entities?: unknown, columns?: unknown, empty?: unknown}} config */
  setConfig({ title, entities, columns, empty }) {
    if (!Array.isArray(entities) || entities.some((entity) => typeof entity !== "string")) {
      throw new Error(words.bad_config);
    }
    const players = [...new Set(entities)];
    const open = readEmpty(empty, players.length);
    if (!open) throw new Error(words.bad_empty);
    const wanted = Number(columns ?? 1);
    if (!Number.isInteger(wanted) || wanted < 1 || wanted > LONGEST_SIDE) {
      throw new Error(words.bad_columns);
    }
    this.#options = {
      title: String(title ?? ""),
      columns: columns ? wanted : undefined,
      empty: open,
    };
    this.players = players;
    this.#layOut();
  }

  getCardSize() {
    return 3 + Math.min(2 * this.layout.rows, 6);
  }

  build() {
    const grid = box("displays");
    this.follow(() => {
      this.#layOut();
      this.#statuses = statusesOf(this.hass, this.players, this.#statuses);
      const { columns, rows } = this.layout;
      grid.style.setProperty("--columns", String(columns));
      grid.style.setProperty("--rows", String(rows));
      grid.classList.toggle("compact", Math.max(columns, rows) > LONGEST_ROOMY_SIDE);
      grid.classList.toggle("tiny", Math.max(columns, rows) > 2 * LONGEST_ROOMY_SIDE);
    });
    this.fill(
      grid,
      () => this.layout.places,
      () => this.layout.places.map((player) => this.#tile(player)),
    );

    const power = [
      this.#forEach(words.all_on, "media_player.turn_on"),
      this.#forEach(words.all_off, "media_player.turn_off"),
    ];
    const group = element("div", { class: "inputs", role: "group", "aria-label": words.inputs });
    this.fill(
      group,
      () => this.#sharedInputs,
      () => this.#inputButtons(),
    );
    const { title } = this.#options;
    return [
      ...(title ? [element("h2", {}, title)] : []),
      troubles(this),
      grid,
      box("row", ...power, ...this.#tiling()),
      this.#message(),
      group,
    ];
  }

  /** The players in the order of their places. */
  get inOrder() {
    return this.layout.places.filter((player) => player !== null);
  }

  /** @param {string} player */
  statusOf(player) {
    return this.#statuses.get(player) ?? "missing";
  }

  #layOut() {
    this.layout = layoutOf(this.players, (x) => this.factsOf(x).set_id, this.#options);
  }

  /** Those that Home Assistant has loaded. */
  get #present() {
    return this.inOrder.filter((player) => this.statusOf(player) !== "missing");
  }

  /** @param {string | null} player */
  #tile(player) {
    if (player === null) return box("open");
    const badge = icon(STATUS_ICONS.unknown);
    const [number, first] = [element("span"), element("span")];
    const second = element("span", { class: "detail" });
    const made = element("button", { type: "button" }, box("id", number, badge), first, second);

    this.follow(() => {
      const { hass } = this;
      const status = this.statusOf(player);
      const isOn = powerOf(hass, player) === "on";
      const source = isOn && hass.states[player]?.attributes.source;
      const inputs = this.factsOf(player).inputs ?? {};
      const input = source && (inputs[source] === source ? nameOfInput(source) : source);
      const temperature = siblingOf(hass, player, "sensor.temperature");
      const degrees = isOn && isKnown(temperature) && hass.formatEntityState(temperature);
      const isPlain = status === "on" || status === "other_input";
      const [part] = siblingOf(hass, player, "binary_sensor.problem")?.attributes.parts ?? [];
      const word = (status === "fault" && words[`fault_${part}`]) || words[status];
      const lines = [isPlain && input ? "" : word, input, degrees].filter(Boolean);

      made.dataset.status = status;
      badge.setAttribute("icon", `mdi:${STATUS_ICONS[status]}`);
      setText(number, String(this.layout.numbers.get(player) || "?"));
      setText(first, lines[0]);
      setText(second, lines.slice(1).join(" · "));
      made.title = [nameOf(hass, player), word, input, degrees].filter(Boolean).join(", ");
      made.setAttribute("aria-label", made.title);
    });
    return opening(this, made, player);
  }

  /** The inputs that every display has, each by a name of the owner's if they all share it. */
  get #sharedInputs() {
    const tables = this.players.map((player) => this.factsOf(player).inputs).filter((x) => !!x);
    const shared = Object.keys(tables[0] ?? {}).filter((id) => tables.every((x) => id in x));
    return shared.map((id) => {
      const hasOneName = tables.every((table) => table[id] === tables[0][id]);
      return [id, nameOfInput(id, hasOneName ? tables[0][id] : id)];
    });
  }

  #inputButtons() {
    return this.#sharedInputs.map(([id, label]) => {
      /** @param {string} player */
      const nameOn = (player) => this.factsOf(player).inputs?.[id] ?? id;
      /** @param {string} player */
      const dataFor = (player) => ({ source: nameOn(player) });
      const made = this.#forEach(label, "media_player.select_source", dataFor, { input: label });
      this.follow(() => {
        const lit = this.players.filter((player) =>
          ["on", "warming_up"].includes(powerOf(this.hass, player)),
        );
        const isOnIt = lit.every((x) => this.hass.states[x]?.attributes.source === nameOn(x));
        made.setAttribute("aria-pressed", String(lit.length > 0 && isOnIt));
      });
      return made;
    });
  }

  #tiling() {
    const tile = this.#button(words.tile, () => {
      const [present, { columns, rows, places }] = [this.#present, this.layout];
      // A missing display leaves its place open, so that the others keep theirs.
      const empty = places.flatMap((x, index) => (x && present.includes(x) ? [] : [index + 1]));
      return this.#setWall({ columns, rows, empty });
    });
    const untile = this.#button(words.untile, () => this.#setWall({ columns: 1, rows: 1 }));
    this.follow(() => {
      const present = this.#present;
      const canTile = present.length > 0 && present.every((player) => this.factsOf(player).tiles);
      const { columns, rows } = this.layout;
      setText(tile, `${words.tile} ${sizeOf(columns, rows)}`);
      tile.setAttribute("aria-label", tile.textContent ?? "");
      untile.hidden = !canTile || columns * rows < 2;
      tile.hidden = untile.hidden || rows > LONGEST_SIDE;
      tile.setAttribute("aria-pressed", String(!!tilingOf(this.hass, this.layout)?.fits));
    });
    return [tile, untile];
  }

  /** @type {(data: object) => Promise<Outcomes>[]} */
  #setWall(data) {
    const players = this.#present;
    const answer = call(this.hass, `${DOMAIN}.set_wall`, players, { data, responds: true });
    return [
      answer.then(({ failure, response }) =>
        players.map((player) => [player, failure || (response[player]?.failed.wall ?? "")]),
      ),
    ];
  }

  /**
   * Make a button that calls an action for each display apart, so that none waits for another.
   * @param {string} label
   * @param {string} action
   * @param {(player: string) => object} [dataFor]
   * @param {Record<string, string>} [names]
   */
  #forEach(label, action, dataFor, names) {
    return this.#button(label, () =>
      this.#present.map(async (player) => {
        const data = dataFor?.(player);
        const { failure } = await call(this.hass, action, [player], { data, names });
        // Silence passes for "off", but a display whose cable is out may well be lit.
        const status = this.statusOf(player);
        const isInDoubt = OUT_OF_REACH.includes(status) || status === "no_answer";
        return [[player, failure || (isInDoubt ? words[status] : "")]];
      }),
    );
  }

  /**
   * @param {string} label
   * @param {() => Promise<Outcomes>[]} act Each failure shows as soon as it is known.
   */
  #button(label, act) {
    const made = button(label);
    made.addEventListener("click", () => {
      const own = ++this.#actions;
      this.#failures.clear();
      this.refresh();
      /** @param {Outcomes} outcomes */
      const note = (outcomes) => own === this.#actions && this.#noteFailures(outcomes);
      whileBusy(made, () => Promise.all(act().map((outcomes) => outcomes.then(note))));
    });
    return made;
  }

  /** @param {Outcomes} outcomes */
  #noteFailures(outcomes) {
    for (const [player, reason] of outcomes) {
      if (reason) this.#failures.set(player, { reason, state: this.#stateOf(player) });
    }
    this.refresh();
  }

  /** @param {string} player */
  #stateOf(player) {
    return `${this.statusOf(player)} ${this.hass.states[player]?.attributes.source}`;
  }

  /** One line for each reason. A display leaves it once it is in reach, and has changed. */
  #message() {
    const made = element("p", { class: "message", role: "alert" });
    this.follow(() => {
      /** @type {Map<string, string[]>} */
      const failed = new Map();
      for (const player of this.#present) {
        const failure = this.#failures.get(player);
        if (!failure) continue;
        const status = this.statusOf(player);
        const isOut = OUT_OF_REACH.includes(status);
        if (isOut || status === "no_answer") failure.state = this.#stateOf(player);
        if (failure.state !== this.#stateOf(player)) {
          this.#failures.delete(player);
          continue;
        }
        const reason = isOut ? words[status] : failure.reason;
        failed.set(reason, [...(failed.get(reason) ?? []), player]);
      }
      const lines = [...failed].map(([reason, players]) => {
        const labels = runsOf(players, this.layout.numbers).map(({ label }) => label);
        return `${reason} (${nounFor(players)} ${labels.join(", ")})`;
      });
      setText(made, lines.join("\n"));
    });
    return made;
  }
}
