// Repeat a button while it is held.
//
// A press is sent only once the TV has answered the one before. So at most one is under
// way, and when the button is let go there is no queue left to drain.

const FIRST_PAUSE_MS = 400;
const PAUSE_MS = 120;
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
  const release = () => hold.abort();

  async function start() {
    release();
    hold = new AbortController();
    const { signal } = hold;
    document.addEventListener("visibilitychange", release, { signal });
    window.addEventListener("blur", release, { signal });
    window.addEventListener("connection-status", release, { signal });

    const end = performance.now() + LONGEST_HOLD_MS;
    const isHeld = () =>
      !signal.aborted && button.isConnected && !button.disabled && performance.now() < end;
    for (let pause = FIRST_PAUSE_MS; isHeld(); pause = PAUSE_MS) {
      const [worked] = await Promise.all([press(), sleep(pause)]);
      if (!worked) break;
    }
    if (!signal.aborted) release();
  }

  button.classList.add("repeats");
  button.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    // A finger is captured by the button, which would then never see it leave.
    if (button.hasPointerCapture(event.pointerId)) button.releasePointerCapture(event.pointerId);
    start();
  });
  button.addEventListener("keydown", (event) => {
    if (!PRESSING_KEYS.includes(event.key)) return;
    event.preventDefault();
    if (!event.repeat) start();
  });
  button.addEventListener("keyup", (event) => {
    if (PRESSING_KEYS.includes(event.key)) event.preventDefault();
    release();
  });
  for (const type of ["pointerup", "pointerleave", "pointercancel"]) {
    button.addEventListener(type, release);
  }
  button.addEventListener("blur", release);
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  // A screen reader clicks with no pointer and no key.
  button.addEventListener("click", (event) => {
    if (event.detail === 0) press();
  });
}
