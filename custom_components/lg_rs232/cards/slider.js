// A slider from 0 to 100 that shows the TV's value, but for while it is being moved.

import { box, element, setText } from "./dom.js";
import { SliderGesture } from "./gesture.js";
import { words } from "./texts.js";

/** @import { Controls } from "./controls.js" */

/**
 * @param {Controls} tv
 * @param {string} label
 * @param {() => number | undefined} level
 * @param {(level: number) => Promise<unknown>} set
 * @param {number} longestRise By how much a tap may raise the level.
 */
export function slider(tv, label, level, set, longestRise = Infinity) {
  // The input serves the keyboard and screen readers. A pointer never reaches it, as it
  // would jump to any touch, that of a scroll too.
  const input = element("input", { type: "range", min: "0", max: "100", "aria-label": label });
  const figure = element("span", { class: "figure", "aria-hidden": "true" });
  const made = box("slider", tv.enableWhile(input), figure);
  /** @type {{pointer: number, gesture: SliderGesture, level?: number} | undefined} */
  let finger;
  /** @type {{level: number} | undefined} The last level to be sent, until it is answered. */
  let sending;
  /** @type {number | undefined} The level of a tap, until its click comes. */
  let tapped;

  const show = () => {
    const shown = finger?.level ?? sending?.level ?? level();
    input.value = String(shown ?? 0);
    input.style.setProperty("--level", `${shown ?? 0}%`);
    input.setAttribute("aria-valuetext", String(shown ?? words.unknown));
    setText(figure, String(shown ?? "–"));
  };
  /** @param {number | undefined} wanted */
  const send = async (wanted) => {
    finger = undefined;
    if (wanted !== undefined && !input.disabled) {
      const own = (sending = { level: wanted });
      show();
      await set(wanted);
      if (sending === own) sending = undefined;
    }
    show();
  };

  input.addEventListener("input", () => send(input.valueAsNumber));
  made.addEventListener("pointerdown", (event) => {
    tapped = undefined;
    if (event.button !== 0 || !event.isPrimary || input.disabled) return;
    const track = made.getBoundingClientRect();
    const gesture = new SliderGesture(event, track, input.valueAsNumber, longestRise);
    finger = { pointer: event.pointerId, gesture };
    made.setPointerCapture(event.pointerId);
  });
  made.addEventListener("pointermove", (event) => {
    if (finger?.pointer !== event.pointerId) return;
    finger.level = finger.gesture.move(event);
    show();
  });
  made.addEventListener("pointerup", (event) => {
    if (finger?.pointer !== event.pointerId) return;
    const wanted = finger.gesture.end(event);
    tapped = finger.gesture.isTap ? wanted : undefined;
    send(finger.gesture.isTap ? undefined : wanted);
  });
  // A finger that only stops a coasting page is no tap, and the browser sends no click for it.
  made.addEventListener("click", () => {
    if (tapped !== undefined) send(tapped);
    tapped = undefined;
  });
  // The browser has taken the touch for a scroll, or the slider has gone from under it.
  made.addEventListener("lostpointercapture", () => finger && send(undefined));
  tv.card.follow(show);
  return made;
}
