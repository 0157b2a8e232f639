// The top of the remote: which TV this is, what it shows, and its power.

import { READY_OR_WARMING } from "./controls.js";
import { box, button, element, fire, setText } from "./dom.js";
import { nameOf } from "./hass.js";
import { STATUS_ICONS, statusOf } from "./status.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */
/** @import { Power } from "./hass.js" */

// A tap on power that follows another this soon is the second half of a double tap.
const DOUBLE_TAP_MS = 1000;
/** @type {Power[]} */
const REACHABLE = [...READY_OR_WARMING, "off"];

/** @param {Controls} tv */
export function header(tv) {
  const badge = button(words.open_player, STATUS_ICONS.unknown, "badge");
  const name = element("h2");
  const line = element("p", { role: "status" });
  badge.append(artwork(tv));
  const about = box("about", badge, box("title", name, line));
  about.addEventListener("click", () => fire(tv.card, "hass-more-info", { entityId: tv.player }));
  const made = box("header", about, playOrPause(tv), ...power(tv));
  tv.card.follow(() => {
    const status = statusOf(tv.card.hass, tv.player);
    // What plays says that the TV is on, and needs the room.
    const isPlain = status === "on" && tv.state?.state !== "on";
    const parts = [!isPlain && words[status], ...(tv.power === "on" ? details(tv) : [])];
    made.dataset.status = status;
    badge.children[0].setAttribute("icon", `mdi:${STATUS_ICONS[status]}`);
    setText(name, nameOf(tv.card.hass, tv.player));
    setText(line, parts.filter(Boolean).join(" · "));
  });
  return made;
}

/**
 * Return what the box plays; or else the input, and the channel by its name and number.
 * @param {Controls} tv
 */
function details(tv) {
  const { source, media_title: title, media_channel: channel, ...lent } = tv.attributes;
  const ownTitle = title !== source && title;
  if (lent.box && ownTitle) return [title, lent.media_series_title ?? lent.media_artist];
  const ids = Object.keys(tv.facts.inputs ?? {});
  const input =
    source && tv.nameOfInput(ids.find((x) => tv.facts.inputs?.[x] === source) ?? source);
  return [input, channel, ownTitle, lent.app_name];
}

/**
 * Make the picture that covers the badge, once it has loaded.
 * @param {Controls} tv
 */
function artwork(tv) {
  const made = element("img", { alt: "", hidden: "" });
  made.addEventListener("load", () => (made.hidden = false));
  /** @type {string | null} */
  let failed = null;
  made.addEventListener("error", () => {
    made.hidden = true;
    if (made.getAttribute("src") === tv.attributes.entity_picture) return;
    failed = made.getAttribute("src");
    tv.card.refresh();
  });
  tv.card.follow(() => {
    // The browser may reach a picture that Home Assistant cannot fetch for it.
    const { entity_picture_local: fetched, entity_picture: direct } = tv.attributes;
    const address = fetched && fetched !== failed ? fetched : direct;
    if (!address) {
      made.hidden = true;
      made.removeAttribute("src");
    } else if (made.getAttribute("src") !== address) made.src = address;
  });
  return made;
}

/** @param {Controls} tv */
function playOrPause(tv) {
  const made = tv.boxKey("play_pause", "play-pause", "media_play_pause");
  return tv.showWhile(box("round", made), () =>
    ["playing", "paused"].includes(tv.state?.state ?? ""),
  );
}

/** @param {Controls} tv */
function power(tv) {
  let tappedAt = -Infinity;
  /** @type {(key: string, iconName: string, turnsOn: () => boolean) => HTMLElement} */
  const powerButton = (key, iconName, turnsOn) => {
    const act = () => {
      const now = performance.now();
      // One button may also take the place of two between the taps.
      if (now - tappedAt < DOUBLE_TAP_MS) return false;
      tappedAt = now;
      return tv.act(turnsOn() ? "media_player.turn_on" : "media_player.turn_off");
    };
    return tv.onTap(button(words[`key_${key}`], iconName, "power"), act, REACHABLE);
  };
  // Where power is not known for sure, one button could not tell which way to switch.
  const needsTwo = () => tv.power === "unknown" || !!tv.attributes.assumed_state;
  const isOn = () => ["on", "warming_up"].includes(tv.power);
  const toggle = powerButton("power", "power", () => !isOn());
  return [
    tv.showWhile(
      powerButton("power_on", "power-on", () => true),
      needsTwo,
    ),
    tv.showWhile(
      powerButton("power_off", "power-off", () => false),
      needsTwo,
    ),
    tv.showWhile(tv.markWhile(toggle, isOn), () => !needsTwo()),
  ];
}
