// Home Assistant loads this file on every page. It adds both cards to the card picker.

import { isOurPlayer } from "./hass.js";
import { wordsOfPage } from "./words.js";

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

  const page = /** @type {{customCards?: object[]}} */ (window);
  page.customCards ??= [];
  page.customCards.push(
    {
      type: REMOTE,
      preview: true,
      get name() {
        return wordsOfPage().remote_card;
      },
      get description() {
        return wordsOfPage().remote_description;
      },
      /** @type {(hass: import("./hass.js").Hass, entity: string) => object | null} */
      getEntitySuggestion: (hass, entity) =>
        isOurPlayer(hass, entity) ? { config: { type: `custom:${REMOTE}`, entity } } : null,
    },
    {
      type: WALL,
      preview: true,
      get name() {
        return wordsOfPage().wall_card;
      },
      get description() {
        return wordsOfPage().wall_description;
      },
    },
  );
}
