// The top of the wall card: what is wrong, with which displays, and how the wall is tiled.

import { box, button, element, fire, icon, setText } from "./dom.js";
import { siblingOf } from "./hass.js";
import { runsOf } from "./layout.js";
import { nothingAnswers, STATUS_ICONS, tilingOf, TROUBLES } from "./status.js";
import { words } from "./texts.js";

/** @import { Status } from "./status.js" */
/** @import { WallCard } from "./wall.js" */

const PARTS = ["fan", "lamp", "panel"];

/** @type {(columns: unknown, rows: unknown) => string} */
export const sizeOf = (columns, rows) => [columns, "×", rows].join("\u00a0");

/** @type {(players: string[]) => string} */
export const nounFor = (players) => (players.length > 1 ? words.entities : words.display);

/** @param {WallCard} card */
export function troubles(card) {
  /** @param {Status} status */
  const having = (status) => card.inOrder.filter((x) => card.statusOf(x) === status);
  /** @type {(player: string, part: string) => boolean} */
  const hasFailed = (player, part) =>
    siblingOf(card.hass, player, "binary_sensor.problem")?.attributes.parts?.includes(part);
  const isAllSilent = () => nothingAnswers(card.hass, card.players);

  const lines = TROUBLES.flatMap((status) => {
    if (status === "fault") {
      return PARTS.map((part) =>
        line(card, status, words[`fault_${part}`], () =>
          having(status).filter((x) => hasFailed(x, part)),
        ),
      );
    }
    const isSaidForAll = () => status === "no_answer" && isAllSilent();
    return line(card, status, words[status], () => (isSaidForAll() ? [] : having(status)));
  });
  const silence = element("p", { class: "detail" }, words.nothing_answers);
  const tiling = element("p", { class: "detail" });
  const odd = () => tilingOf(card.hass, card.layout)?.odd ?? [];
  card.follow(() => {
    silence.hidden = !isAllSilent() || having("no_answer").length === 0;
    const grid = tilingOf(card.hass, card.layout)?.grid;
    const [columns, rows] = grid?.split("x") ?? [];
    tiling.hidden = grid === undefined || odd().length > 0;
    const tiled = rows ? `${words.tiled} ${sizeOf(columns, rows)}` : words.tiled;
    setText(tiling, grid === "off" ? words.untiled : tiled);
  });
  return box("troubles", silence, ...lines, line(card, undefined, words.partly_tiled, odd), tiling);
}

/**
 * Make one line: a trouble, and a button for each display or run of displays that has it.
 * @type {(card: WallCard, status: Status | undefined, text: string, affected: () => string[]) => HTMLElement}
 */
function line(card, status, text, affected) {
  const made = element("div", { "data-status": status ?? "partly_tiled" });
  card.follow(() => (made.hidden = affected().length === 0));
  const runs = () => runsOf(affected(), card.layout.numbers);
  return card.fill(made, runs, () => {
    const picture = icon(status ? STATUS_ICONS[status] : "view-grid-outline");
    // What the whole wall has needs no numbers.
    const isAll = affected().length === card.players.length && card.players.length > 1;
    const label = isAll ? text : `${text}: ${nounFor(affected())}`;
    const buttons = (isAll ? [] : runs()).map((run) => opening(card, button(run.label), run.first));
    return [element("span", { class: "label" }, picture, label), ...buttons];
  });
}

/** @type {(card: WallCard, made: HTMLElement, player: string) => HTMLElement} */
export function opening(card, made, player) {
  made.addEventListener("click", () => fire(card, "hass-more-info", { entityId: player }));
  return made;
}
