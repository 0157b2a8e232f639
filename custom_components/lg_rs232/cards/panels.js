// The panels of the remote. A TV is offered only those that it has a use for.

import { namedChannels } from "./channels.js";
import { digits } from "./digits.js";
import { box, button, element } from "./dom.js";
import { isKnown } from "./hass.js";
import { slider } from "./slider.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */
/**
 * @typedef {object} Panel
 * @property {HTMLElement} content
 * @property {Record<string, any>} [byKey] The button that each key of a keyboard presses.
 * @property {HTMLElement} [thenFocus] What has the focus after such a key.
 */

const PICTURE_CONTROLS = ["number.backlight", "select.aspect_ratio", "switch.screen"];

/** @param {Controls} tv */
export function panelsOf(tv) {
  const panels = /** @type {const} */ ([
    ["pad", "gamepad-round", () => tv.facts.keys, pad],
    ["digits", "dialpad", () => tv.facts.tuner || tv.facts.keys, digits],
    ["channels", "star", () => tv.facts.channels?.length, namedChannels],
    ["playback", "play-pause", () => tv.facts.keys || tv.attributes.box, playback],
    ["picture", "brightness-6", () => PICTURE_CONTROLS.some((kind) => tv.sibling(kind)), picture],
  ]);
  return panels.map(([name, icon, isOffered, build]) => {
    const panel = /** @type {Panel} */ (build(tv));
    return { name, icon, isOffered, ...panel };
  });
}

/** @param {Controls} tv */
function pad(tv) {
  const [up, left, right, down] = ["up", "left", "right", "down"].map((way) =>
    tv.key(way, `chevron-${way}`, { repeats: true }),
  );
  const [ok, back] = [tv.key("ok"), tv.key("back", "arrow-u-left-top")];
  const label = element("span", { "aria-hidden": "true" }, "CH");
  const rocker = [tv.key("channel_up", "plus"), label, tv.key("channel_down", "minus")];
  const content = box(
    "pad",
    box("column", tv.key("menu", "menu"), back),
    box("ring", up, left, right, down, ok),
    tv.showWhile(box("column rocker", ...rocker), () => tv.facts.channel_keys),
    tv.showWhile(
      box("column", tv.key("home", "home"), tv.key("exit", "close")),
      () => !tv.facts.channel_keys,
    ),
  );
  const byKey = {
    ArrowUp: up,
    ArrowLeft: left,
    ArrowRight: right,
    ArrowDown: down,
    Backspace: back,
  };
  return { content, byKey, thenFocus: ok };
}

/** @param {Controls} tv */
function playback(tv) {
  /** @param {Record<string, string | undefined>} icons The icon of each key, if it has one. */
  const row = (icons) =>
    box("row", ...Object.entries(icons).map(([key, iconName]) => tv.key(key, iconName)));
  const ofTelevision = row({
    home: "home",
    guide: "television-guide",
    info: "information-outline",
    captions: "subtitles-outline",
    exit: "close",
  });
  const apps = row({ netflix: undefined, prime_video: undefined, disney_plus: undefined });
  const ofTv = row({
    rewind: "rewind",
    play: "play",
    pause: "pause",
    stop: "stop",
    forward: "fast-forward",
  });
  const ofBox = box(
    "row",
    tv.boxKey("skip_back", "skip-previous", "media_previous_track"),
    tv.boxKey("play", "play", "media_play"),
    tv.boxKey("pause", "pause", "media_pause"),
    tv.boxKey("stop", "stop", "media_stop"),
    tv.boxKey("skip_forward", "skip-next", "media_next_track"),
  );
  const colors = row({ red: "circle", green: "circle", yellow: "circle", blue: "circle" });
  const content = box(
    "rows playback",
    tv.showWhile(ofTv, () => !tv.attributes.box),
    tv.showWhile(ofBox, () => tv.attributes.box),
    tv.showWhile(colors, () => tv.facts.keys),
    tv.showWhile(ofTelevision, () => tv.facts.channel_keys),
    tv.showWhile(apps, () => tv.facts.apps),
  );
  return { content };
}

/**
 * Each control appears once the TV has answered for it.
 * @param {Controls} tv
 */
function picture(tv) {
  const controls = [backlight, aspect, screen].map((build, index) =>
    tv.showWhile(build(tv), () => tv.sibling(PICTURE_CONTROLS[index])),
  );
  return { content: box("rows", ...controls) };
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
const labelled = (label, control) => box("labelled", element("span", {}, label), control);

/** @param {Controls} tv */
function backlight(tv) {
  const state = () => tv.sibling("number.backlight");
  const level = () => (isKnown(state()) ? Number(state()?.state) : undefined);
  const names = { control: words.backlight };
  /** @param {number} value */
  const set = (value) =>
    tv.act("number.set_value", { value }, { entity: state()?.entity_id, names });
  return labelled(words.backlight, slider(tv, words.backlight, level, set));
}

/** @param {Controls} tv */
function aspect(tv) {
  const state = () => tv.sibling("select.aspect_ratio");
  const options = () => {
    const now = state();
    /** @type {string[]} */
    const values = now?.attributes.options ?? [];
    return now ? values.map((value) => [value, tv.card.hass.formatEntityState(now, value)]) : [];
  };
  const label = words.key_ratio;
  const names = { control: label };
  /** @param {string} option */
  const choose = (option) =>
    tv.act("select.select_option", { option }, { entity: state()?.entity_id, names });
  return labelled(
    label,
    tv.list(label, options, () => state()?.state, choose),
  );
}

/** @param {Controls} tv */
function screen(tv) {
  const state = () => tv.sibling("switch.screen");
  const saving = () => tv.sibling("select.energy_saving");
  const isSwitchedOff = () => state()?.state === "off";
  const isSaving = () => saving()?.state === "screen_off";
  const isDark = () => tv.power === "on" && (isSwitchedOff() || isSaving());
  const toggle = async () => {
    const entity = state()?.entity_id;
    if (!isDark()) return tv.act("switch.turn_off", {}, { entity });
    if (isSaving()) {
      const option = saving()?.attributes.previous_option;
      const worked = await tv.act(
        "select.select_option",
        { option },
        { entity: saving()?.entity_id },
      );
      if (!worked || !isSwitchedOff()) return worked;
    }
    return tv.act("switch.turn_on", {}, { entity });
  };
  return tv.markWhile(tv.onTap(button(words.darken), toggle), isDark);
}
