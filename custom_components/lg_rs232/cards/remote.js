// The remote card: power, inputs and volume, around one panel at a time.

import { Card } from "./card.js";
import { Controls, READY_OR_WARMING } from "./controls.js";
import { box, button, element, icon, setText } from "./dom.js";
import { nameOf, OUR_PLAYERS, ourPlayers } from "./hass.js";
import { panelsOf, pictureShape } from "./panels.js";
import { REMOTE_STYLE, STATUS_ICONS } from "./style.js";
import { wordsOfPage } from "./words.js";

/** @import { Hass, Status } from "./hass.js" */

// The media player's feature "volume set", which it lacks while the sound goes out by ARC.
const VOLUME_SET = 4;
// Two rows. Of more inputs than this, the rest are in a list.
const INPUT_PLACES = 8;
const MESSAGE_MS = 10_000;
const SELDOM_USED = /^(Analog|Video|Component|RGB)\b/;
/** @type {Status[]} */
const REACHABLE = [...READY_OR_WARMING, "off"];

export class RemoteCard extends Card {
  #openPanel = "";
  #messageTimer = 0;

  constructor() {
    super(REMOTE_STYLE);
  }

  /** @param {Hass} hass */
  static getStubConfig(hass) {
    return { entity: ourPlayers(hass)[0] ?? "" };
  }

  static getConfigForm() {
    return { schema: [{ name: "entity", required: true, selector: { entity: OUR_PLAYERS } }] };
  }

  /** @param {{entity?: unknown}} config */
  setConfig({ entity }) {
    if (typeof entity !== "string") throw new Error(wordsOfPage().choose_tv);
    this.players = entity ? [entity] : [];
  }

  getCardSize() {
    return 10;
  }

  /**
   * A message covers the title, so it goes away by itself.
   * @param {string} message
   */
  tell(message) {
    super.tell(message);
    clearTimeout(this.#messageTimer);
    if (message) this.#messageTimer = setTimeout(() => super.tell(""), MESSAGE_MS);
  }

  shape() {
    const tv = new Controls(this, this.players[0]);
    return [hasSlider(tv), needsTwoPowerButtons(tv), pictureShape(tv)];
  }

  build() {
    const tv = new Controls(this, this.players[0]);
    return [header(tv), inputs(tv), ...this.#panels(tv), volume(tv)];
  }

  /** @param {Controls} tv */
  #panels(tv) {
    const panels = panelsOf(tv);
    const open = () => panels.find(({ name }) => name === this.#openPanel) ?? panels[0];
    const tabs = panels.map((panel) => {
      const tab = button(this.words[panel.name], panel.icon);
      tab.addEventListener("click", () => {
        this.#openPanel = panel.name;
        this.refresh();
      });
      this.follow(() => (panel.content.hidden = panel !== open()));
      return tv.markWhile(tab, () => panel === open());
    });
    const contents = panels.map(({ content }) => content);
    if (panels.length < 2) return contents;
    return [box("tabs", ...tabs), box("panels", ...contents)];
  }
}

/** @type {(tv: Controls) => boolean} */
const hasSlider = (tv) => !!(tv.attributes.supported_features & VOLUME_SET);

/**
 * Where power is not known for sure, one button could not tell which way to switch.
 * @type {(tv: Controls) => boolean}
 */
const needsTwoPowerButtons = (tv) => tv.status === "unknown" || !!tv.attributes.assumed_state;

/** @param {Controls} tv */
function header(tv) {
  const badge = icon(STATUS_ICONS[tv.status]);
  const name = element("h2");
  const status = element("p", { role: "status" });
  const made = box("header", box("badge", badge), box("title", name, status), ...power(tv));
  tv.card.follow(() => {
    const details = tv.status === "on" ? [tv.attributes.source, tv.attributes.media_channel] : [];
    made.dataset.status = tv.status;
    badge.setAttribute("icon", `mdi:${STATUS_ICONS[tv.status]}`);
    setText(name, nameOf(tv.card.hass, tv.player));
    setText(status, [tv.words[tv.status], ...details].filter(Boolean).join(" · "));
  });
  return made;
}

/** @param {Controls} tv */
function power(tv) {
  /** @type {(key: string, iconName: string, turnsOn: () => boolean) => HTMLElement} */
  const powerButton = (key, iconName, turnsOn) =>
    tv.onTap(
      button(tv.card.nameOfKey(key), iconName, "power"),
      () => tv.act(turnsOn() ? "media_player.turn_on" : "media_player.turn_off"),
      REACHABLE,
    );
  if (needsTwoPowerButtons(tv)) {
    return [
      powerButton("power_on", "power-on", () => true),
      powerButton("power_off", "power-off", () => false),
    ];
  }
  const isOn = () => ["on", "warming_up"].includes(tv.status);
  const toggle = powerButton("power", "power", () => !isOn());
  return [tv.markWhile(toggle, isOn)];
}

/** @param {Controls} tv */
function inputs(tv) {
  const all = Object.values(tv.facts.inputs ?? {});
  let shown = all;
  if (all.length > INPUT_PLACES) {
    const common = all.filter((name) => !SELDOM_USED.test(name));
    shown = [...new Set([...common, ...all])].slice(0, INPUT_PLACES - 1);
  }
  const others = all.filter((name) => !shown.includes(name));

  /** @param {string} source */
  const select = (source) => tv.act("media_player.select_source", { source });
  const controls = shown.map((source) => {
    const made = tv.onTap(button(source), () => select(source), READY_OR_WARMING);
    return tv.markWhile(made, () => tv.attributes.source === source);
  });
  if (others.length) {
    const options = others.map((name) => [name, name]);
    const list = tv.list(tv.words.more, options, () => tv.attributes.source, select);
    tv.card.follow(() => list.classList.toggle("marked", others.includes(tv.attributes.source)));
    controls.push(list);
  }
  const group = { class: "inputs", role: "group", "aria-label": tv.words.inputs };
  return element("div", group, ...controls);
}

/** @param {Controls} tv */
function volume(tv) {
  const isMuted = () => tv.attributes.is_volume_muted === true;
  const mute = tv.onTap(button(tv.card.nameOfKey("mute"), "volume-off"), () =>
    tv.act("media_player.volume_mute", { is_volume_muted: !isMuted() }),
  );

  /** @type {(way: string, iconName: string) => HTMLElement} */
  const step = (way, iconName) =>
    tv.onHold(button(tv.card.nameOfKey(way), iconName), () => tv.act(`media_player.${way}`));

  const level = () => {
    const fraction = tv.attributes.volume_level;
    return typeof fraction === "number" ? Math.round(fraction * 100) : undefined;
  };
  /** @param {number} percent */
  const set = (percent) => tv.act("media_player.volume_set", { volume_level: percent / 100 });

  return box(
    hasSlider(tv) ? "volume" : "volume steps",
    tv.markWhile(mute, isMuted),
    step("volume_down", "volume-minus"),
    hasSlider(tv) && tv.slider(tv.words.volume, level, set),
    step("volume_up", "volume-plus"),
  );
}
