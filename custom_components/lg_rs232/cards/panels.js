// The panels of the remote. A TV gets only those that it has a use for.

import { box, button, element, setText } from "./dom.js";
import { isKnown } from "./hass.js";

/** @import { Controls } from "./controls.js" */

const LONGEST_CHANNEL = 9;

/** @param {Controls} tv */
export function panelsOf(tv) {
  const { keys, tuner, channels } = tv.facts;
  const panels = /** @type {const} */ ([
    ["pad", "gamepad-round", keys, pad],
    ["digits", "dialpad", tuner, digits],
    ["channels", "star", channels?.length, namedChannels],
    ["playback", "play-pause", keys, playback],
    ["picture", "brightness-6", pictureShape(tv).some(Boolean), picture],
  ]);
  return panels
    .filter(([, , isOffered]) => isOffered)
    .map(([name, icon, , build]) => ({ name, icon, content: build(tv) }));
}

/** @param {Controls} tv */
function pad(tv) {
  const arrows = ["up", "left", "right", "down"].map((way) =>
    tv.key(way, `chevron-${way}`, { repeats: true }),
  );
  const channel = element("span", { "aria-hidden": "true" }, "CH");
  return box(
    "pad",
    box("column", tv.key("menu", "menu"), tv.key("back", "arrow-u-left-top")),
    box("ring", ...arrows, tv.key("ok")),
    tv.facts.tuner
      ? box("column rocker", tv.key("channel_up", "plus"), channel, tv.key("channel_down", "minus"))
      : box("column", tv.key("home", "home"), tv.key("exit", "close")),
  );
}

/**
 * A channel with no tuner of its own goes to the one that the TV is on.
 * @type {(tv: Controls, channel: string) => Promise<boolean>}
 */
const tuneTo = (tv, channel) =>
  tv.act("media_player.play_media", { media_content_type: "channel", media_content_id: channel });

/**
 * Digits collect here, and the TV gets the whole channel in one action.
 * @param {Controls} tv
 */
function digits(tv) {
  const display = element("output", { "aria-label": tv.words.digits });
  let typed = "";
  /** @param {string} text */
  const show = (text) => {
    typed = text.slice(0, LONGEST_CHANNEL);
    setText(display, typed);
  };
  /** @type {(digit: string, made?: HTMLButtonElement) => HTMLElement} */
  const adding = (digit, made = button(digit)) => tv.onTap(made, () => show(typed + digit));

  const tune = async () => {
    const channel = typed;
    if (!channel) return;
    show("");
    const worked = await tuneTo(tv, channel);
    if (!worked && !typed) show(channel);
  };
  return box(
    "digits",
    display,
    ...[..."123456789"].map((digit) => adding(digit)),
    adding("0", button("0", undefined, "zero")),
    tv.facts.two_part_channels && adding("-", button(tv.card.nameOfKey("dash"), "minus", "dash")),
    tv.onTap(button(tv.words.erase, "backspace-outline", "erase"), () => show(typed.slice(0, -1))),
    tv.onTap(button(tv.words.tune, "check", "tune"), tune),
  );
}

/** @param {Controls} tv */
function namedChannels(tv) {
  const buttons = (tv.facts.channels ?? []).map((channel) => {
    const made = button(channel);
    made.addEventListener("click", () => tuneTo(tv, channel));
    return made;
  });
  // There can be 2,000. A fieldset disables them all at once.
  return tv.enableWhile(element("fieldset", { class: "channels" }, ...buttons));
}

/** @param {Controls} tv */
function playback(tv) {
  const { apps, tuner } = tv.facts;
  /** @param {Record<string, string | undefined>} icons The icon of each key, if it has one. */
  const row = (icons) =>
    box("row", ...Object.entries(icons).map(([key, iconName]) => tv.key(key, iconName)));
  return box(
    "rows",
    row({ rewind: "rewind", play: "play", pause: "pause", stop: "stop", forward: "fast-forward" }),
    row({ red: "circle", green: "circle", yellow: "circle", blue: "circle" }),
    tuner &&
      row({
        home: "home",
        guide: "television-guide",
        info: "information-outline",
        captions: "subtitles-outline",
        exit: "close",
      }),
    apps && row({ netflix: undefined, prime_video: undefined, disney_plus: undefined }),
  );
}

/**
 * Return which picture controls the TV has: each appears once the TV has answered for it.
 * @param {Controls} tv
 */
export function pictureShape(tv) {
  return [
    tv.sibling("number.backlight")?.entity_id,
    tv.sibling("select.aspect_ratio")?.entity_id,
    tv.sibling("select.aspect_ratio")?.attributes.options,
    tv.sibling("switch.screen")?.entity_id,
  ];
}

/** @param {Controls} tv */
function picture(tv) {
  return box("rows", backlight(tv), aspect(tv), screen(tv));
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
const labelled = (label, control) => box("labelled", element("span", {}, label), control);

/** @param {Controls} tv */
function backlight(tv) {
  const state = () => tv.sibling("number.backlight");
  const entity = state()?.entity_id;
  if (!entity) return false;
  const level = () => (isKnown(state()) ? Number(state()?.state) : undefined);
  /** @param {number} value */
  const set = (value) => tv.act("number.set_value", { value }, entity);
  return labelled(tv.words.backlight, tv.slider(tv.words.backlight, level, set));
}

/** @param {Controls} tv */
function aspect(tv) {
  const state = tv.sibling("select.aspect_ratio");
  if (!state) return false;
  /** @type {string[]} */
  const values = state.attributes.options ?? [];
  const label = tv.card.nameOfKey("ratio");
  const list = tv.list(
    label,
    values.map((value) => [value, tv.card.hass.formatEntityState(state, value)]),
    () => tv.sibling("select.aspect_ratio")?.state,
    (option) => tv.act("select.select_option", { option }, state.entity_id),
  );
  return labelled(label, list);
}

/** @param {Controls} tv */
function screen(tv) {
  const entity = tv.sibling("switch.screen")?.entity_id;
  if (!entity) return false;
  const isDark = () => tv.status === "on" && tv.sibling("switch.screen")?.state === "off";
  const toggle = () => tv.act(isDark() ? "switch.turn_on" : "switch.turn_off", {}, entity);
  return tv.markWhile(tv.onTap(button(tv.words.screen_off), toggle), isDark);
}
