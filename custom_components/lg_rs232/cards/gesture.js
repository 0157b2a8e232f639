// Tell what a finger on a slider means: a drag, a tap, or a scroll of the page.
//
// A drag starts only once the finger has moved clearly sideways. It then moves the level from
// where that was, so it does not matter where the finger came down. A tap goes to its place,
// but only a little way up, as it may have been meant for the button beside the slider.
//
// A scroll may set off sideways too. So a drag that strays far up or down becomes a scroll.

export const SLOP_PX = 10;
const STRAY_PX = 24;
const HIGHEST = 100;

/** @typedef {{clientX: number, clientY: number}} Point */

/** @param {number} level */
const onScale = (level) => Math.min(Math.max(Math.round(level), 0), HIGHEST);

export class SliderGesture {
  /** @type {"open" | "drag" | "scroll"} */
  #kind = "open";

  /**
   * @param {Point} start
   * @param {{left: number, width: number}} track
   * @param {number} level The level when the finger came down.
   * @param {number} longestRise By how much a tap may raise it.
   */
  constructor(start, track, level, longestRise) {
    this.start = start;
    this.track = track;
    this.level = level;
    this.longestRise = longestRise;
  }

  /** Whether the finger has stayed where it came down. */
  get isTap() {
    return this.#kind === "open";
  }

  /**
   * Return the level to show, if this is a drag.
   * @param {Point} point
   */
  move(point) {
    const sideways = point.clientX - this.start.clientX;
    const upright = Math.abs(point.clientY - this.start.clientY);
    if (this.#kind === "open" && Math.hypot(sideways, upright) > SLOP_PX) {
      this.#kind = Math.abs(sideways) > 2 * upright ? "drag" : "scroll";
    }
    if (upright > Math.max(STRAY_PX, Math.abs(sideways) / 2)) this.#kind = "scroll";
    if (this.#kind !== "drag") return undefined;
    return onScale(this.level + (sideways / this.track.width) * HIGHEST);
  }

  /**
   * Return the level to send, if there is one.
   * @param {Point} point
   */
  end(point) {
    let wanted = this.move(point);
    if (this.#kind === "open") {
      const tapped = ((point.clientX - this.track.left) / this.track.width) * HIGHEST;
      wanted = onScale(Math.min(tapped, this.level + this.longestRise));
    }
    return wanted === this.level ? undefined : wanted;
  }
}
