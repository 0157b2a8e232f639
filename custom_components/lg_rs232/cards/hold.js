// Repeat a button while it is held.
//
// A press is sent only once the TV has answered the one before. So at most one is under
// way, and when the button is let go there is no queue left to drain.
//
// A finger may have come down to scroll. So it presses only when it is lifted, or once it has
// rested for a moment; and from then on the page no longer scrolls under it.

import { SLOP_PX } from "./gesture.js";

const FIRST_PAUSE_MS = 400;
const PAUSE_MS = 120;
const RESTING_FINGER_MS = 400;
const LONGEST_HOLD_MS = 10_000;
const PRESSING_KEYS = ["Enter", " "];

/** @type {(milliseconds: number) => Promise<void>} */
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * @param {HTMLButtonElement} button
 * @param {() => Promise<boolean>} press Tells whether it worked. A failure ends the hold.
 */
export function repeatWhileHeld(button, press) {
  let hold = new AbortController();
  /** @type {PointerEvent | undefined} A finger that is down, and has pressed nothing yet. */
  let finger;
  // Whether the click that ends the present touch or mouse press has been dealt with.
  let hasPressed = false;
  const release = () => {
    finger = undefined;
    hold.abort();
  };

  /** @param {number} firstPause */
  async function repeat(firstPause) {
    release();
    const own = (hold = new AbortController());
    const { signal } = own;
    document.addEventListener("visibilitychange", release, { signal });
    window.addEventListener("blur", release, { signal });
    window.addEventListener("connection-status", release, { signal });

    const end = performance.now() + LONGEST_HOLD_MS;
    const isHeld = () =>
      !signal.aborted && button.isConnected && !button.disabled && performance.now() < end;
    for (let pause = firstPause; isHeld(); pause = PAUSE_MS) {
      const [worked] = await Promise.all([press(), sleep(pause)]);
      if (!worked) break;
    }
    own.abort();
  }

  button.classList.add("repeats");
  button.addEventListener("pointerdown", async (event) => {
    if (event.button !== 0) return;
    // A finger is captured by the button, which would then never see it leave.
    if (button.hasPointerCapture(event.pointerId)) button.releasePointerCapture(event.pointerId);
    hasPressed = event.pointerType === "mouse";
    if (hasPressed) return repeat(FIRST_PAUSE_MS);
    finger = event;
    await sleep(RESTING_FINGER_MS);
    if (finger !== event) return;
    hasPressed = true;
    return repeat(PAUSE_MS);
  });
  button.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (finger && Math.hypot(clientX - finger.clientX, clientY - finger.clientY) > SLOP_PX)
      release();
  });
  // The touch that stops a coasting page cannot be cancelled, and is no press.
  button.addEventListener("touchstart", (event) => event.cancelable || release());
  button.addEventListener("touchmove", (event) => hasPressed && event.preventDefault());
  button.addEventListener("keydown", (event) => {
    if (!PRESSING_KEYS.includes(event.key)) return;
    event.preventDefault();
    if (!event.repeat) repeat(FIRST_PAUSE_MS);
  });
  button.addEventListener("keyup", (event) => {
    if (PRESSING_KEYS.includes(event.key)) event.preventDefault();
    release();
  });
  for (const type of ["pointerup", "pointerleave", "pointercancel"]) {
    button.addEventListener(type, release);
  }
  button.addEventListener("blur", () => hold.abort());
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  // A tap ends in a click, and a scroll does not. A screen reader clicks with no pointer.
  button.addEventListener("click", (event) => {
    if (event.detail === 0 || !hasPressed) press();
    hasPressed = false;
  });
}
