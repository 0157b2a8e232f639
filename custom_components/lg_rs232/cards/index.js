// Home Assistant loads this file on every page. It adds both cards to the card picker.

import { isOurPlayer } from "./hass.js";
import { loadWords, words } from "./texts.js";

// The frontend replaces the registry of elements as it starts, and HTMLElement with it.
// A card that was defined before that is "not found".
await customElements.whenDefined("home-assistant");
const [{ RemoteCard }, { WallCard }] = await Promise.all([
  import("./remote.js"),
  import("./wall.js"),
]);

const REMOTE = "lg-rs232-remote";
const WALL = "lg-rs232-wall";

if (!customElements.get(REMOTE)) {
  customElements.define(REMOTE, RemoteCard);
  customElements.define(WALL, WallCard);

  // The card picker and the editors get no `hass`, so their words are loaded ahead.
  const loadAhead = async () => {
    const { hass } = /** @type {any} */ (document.querySelector("home-assistant")) ?? {};
    if (!hass?.connected || !(await loadWords(hass))) setTimeout(loadAhead, 1000);
  };
  loadAhead();

  const page = /** @type {{customCards?: object[]}} */ (window);
  page.customCards ??= [];
  page.customCards.push(
    {
      type: REMOTE,
      preview: true,
      get name() {
        return words.remote_card;
      },
      get description() {
        return words.remote_description;
      },
      /** @type {(hass: import("./hass.js").Hass, entity: string) => object | null} */
      getEntitySuggestion: (hass, entity) =>
        isOurPlayer(hass, entity) ? { config: { type: `custom:${REMOTE}`, entity } } : null,
    },
    {
      type: WALL,
      preview: true,
      get name() {
        return words.wall_card;
      },
      get description() {
        return words.wall_description;
      },
    },
  );
}
