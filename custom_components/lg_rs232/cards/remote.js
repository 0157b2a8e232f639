// The remote card: power, inputs and volume, around one panel at a time.

import { Card } from "./card.js";
import { Controls, READY_OR_WARMING } from "./controls.js";
import { box, button, element, fire } from "./dom.js";
import { isOurPlayer, OUR_PLAYERS, ourPlayers } from "./hass.js";
import { header } from "./header.js";
import { panelsOf } from "./panels.js";
import { slider } from "./slider.js";
import { statusOf } from "./status.js";
import { REMOTE_STYLE } from "./style.js";
import { fillIn, words } from "./texts.js";

/** @import { Hass } from "./hass.js" */
/** @import { Panel } from "./panels.js" */

// The media player's feature "volume set", which it lacks while the sound goes out by ARC.
const VOLUME_SET = 4;
// No tap on the slider makes the TV louder by more than this.
const LOUDER_BY_TAP = 5;
// Two rows. Of more inputs than this, the rest are in a list.
const INPUT_PLACES = 8;
const MESSAGE_MS = 8000;
// The foot of the screen that a message may cover.
const MESSAGE_PX = 180;
const SELDOM_USED = /^(Analog|Video|Component|RGB)\b/;

export class RemoteCard extends Card {
  #openPanel = "";
  /** @type {{until: number, status: string} | undefined} The message that may be showing. */
  #told;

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
    if (typeof entity !== "string") throw new Error(words.bad_config);
    this.players = entity ? [entity] : [];
  }

  getCardSize() {
    return 10;
  }

  /**
   * Show a message in Home Assistant's own toast, or take the last one back.
   * @param {string} message
   */
  tell(message) {
    const now = performance.now();
    if (message || (this.#told && now < this.#told.until)) {
      const duration = message ? MESSAGE_MS : 0;
      // It goes above the volume's buttons, which it may well be about.
      const top = this.shadowRoot?.querySelector(".volume")?.getBoundingClientRect().top ?? 0;
      const fromFoot = window.innerHeight - top;
      const bottomOffset = fromFoot > 0 && fromFoot < MESSAGE_PX ? Math.ceil(fromFoot) : 0;
      const toast = { id: "lg-rs232", message, duration, bottomOffset, dismissable: true };
      fire(this, "hass-notification", toast);
    }
    const status = statusOf(this.hass, this.players[0]);
    this.#told = message ? { until: now + MESSAGE_MS, status } : undefined;
  }

  canShow() {
    return this.players.some((player) => isOurPlayer(this.hass, player));
  }

  build() {
    const tv = new Controls(this, this.players[0]);
    // A TV that has come on since has made "The TV is off" untrue.
    this.follow(() => {
      const hasRecovered = this.#told?.status !== "on" && statusOf(this.hass, tv.player) === "on";
      if (hasRecovered) this.tell("");
    });
    return [header(tv), inputs(tv), this.#panels(tv), volume(tv)];
  }

  /** @param {Controls} tv */
  #panels(tv) {
    const panels = panelsOf(tv);
    const offered = () => panels.filter((panel) => panel.isOffered());
    const open = () => offered().find(({ name }) => name === this.#openPanel) ?? offered()[0];
    const tabs = panels.map((panel) => {
      const tab = button(words[panel.name], panel.icon);
      tab.addEventListener("click", () => {
        this.#openPanel = panel.name;
        this.refresh();
      });
      tv.showWhile(panel.content, () => panel === open());
      return tv.markWhile(tv.showWhile(tab, panel.isOffered), () => panel === open());
    });
    const made = box(
      "middle",
      tv.showWhile(box("tabs", ...tabs), () => offered().length > 1),
      box("panels", ...panels.map(({ content }) => content)),
    );
    made.addEventListener("keydown", (event) => pressByKeyboard(open(), event));
    return tv.showWhile(made, open);
  }
}

/** @type {(panel: Panel | undefined, event: KeyboardEvent) => void} */
function pressByKeyboard(panel, event) {
  /** @type {HTMLButtonElement | undefined} */
  const target = panel?.byKey?.[event.key];
  if (!target || target.hidden || event.ctrlKey || event.altKey || event.metaKey) return;
  // Home Assistant has keys of its own, and the arrows would scroll.
  event.preventDefault();
  event.stopPropagation();
  // A held key waits for the TV, so that nothing is left to drain when it is let go.
  const mayRepeat = target.classList.contains("repeats") && !target.hasAttribute("aria-busy");
  if (!event.repeat || mayRepeat) target.click();
  panel?.thenFocus?.focus();
}

/** @param {Controls} tv */
function inputs(tv) {
  const made = element("div", { class: "inputs", role: "group", "aria-label": words.inputs });
  return tv.card.fill(
    made,
    () => tv.facts.inputs,
    () => inputControls(tv),
  );
}

/** @param {Controls} tv */
function inputControls(tv) {
  const names = tv.facts.inputs ?? {};
  const all = Object.keys(names);
  let shown = all;
  if (all.length > INPUT_PLACES) {
    const named = all.filter((id) => names[id] !== id);
    const common = all.filter((id) => !SELDOM_USED.test(id));
    shown = [...new Set([...named, ...common, ...all])].slice(0, INPUT_PLACES - 1);
  }
  const others = all.filter((id) => !shown.includes(id));

  const current = () => all.find((id) => names[id] === tv.attributes.source);
  /** @param {string} id */
  const select = (id) =>
    tv.act(
      "media_player.select_source",
      { source: names[id] },
      { names: { input: tv.nameOfInput(id) } },
    );
  const controls = shown.map((id) => {
    const made = tv.onTap(button(tv.nameOfInput(id)), () => select(id), READY_OR_WARMING);
    return tv.markWhile(made, () => current() === id);
  });
  if (others.length) {
    const options = others.map((id) => [id, tv.nameOfInput(id)]);
    const list = tv.list(words.more, () => options, current, select);
    tv.card.follow(() => list.classList.toggle("marked", others.includes(current() ?? "")));
    controls.push(list);
  }
  return controls;
}

/** @param {Controls} tv */
function volume(tv) {
  const isMuted = () => tv.attributes.is_volume_muted === true;
  const mute = tv.onTap(button(words.key_mute, "volume-off"), () =>
    tv.act("media_player.volume_mute", { is_volume_muted: !isMuted() }),
  );
  const level = () => {
    const fraction = tv.attributes.volume_level;
    return typeof fraction === "number" ? Math.round(fraction * 100) : undefined;
  };

  /**
   * The integration stops at the maximum volume without an error, so say why here.
   * @type {(wanted: number, action: string, data?: object) => Promise<boolean>}
   */
  const change = async (wanted, action, data) => {
    const limit = tv.facts.max_volume ?? 100;
    const worked = await tv.act(`media_player.${action}`, data);
    if (!worked || wanted <= limit || limit === 100) return worked;
    tv.card.tell(fillIn(words.at_limit, { limit }));
    return false;
  };
  /** @type {(way: string, iconName: string, wanted: () => number) => HTMLElement} */
  const step = (way, iconName, wanted) =>
    tv.onHold(button(words[`key_${way}`], iconName), () => change(wanted(), way));
  /** @param {number} percent */
  const set = (percent) => change(percent, "volume_set", { volume_level: percent / 100 });

  const hasLevel = () =>
    tv.attributes.supported_features & VOLUME_SET && !tv.attributes.volume_steps_only;
  const made = box(
    "volume",
    tv.markWhile(mute, isMuted),
    step("volume_down", "volume-minus", () => 0),
    tv.showWhile(slider(tv, words.volume, level, set, LOUDER_BY_TAP), hasLevel),
    step("volume_up", "volume-plus", () => (level() ?? 0) + 1),
  );
  tv.card.follow(() => made.classList.toggle("steps", !hasLevel()));
  return made;
}
