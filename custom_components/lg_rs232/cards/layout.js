// Work out which display has which place in a wall.

// The tile command has one hex digit for each side.
export const LONGEST_SIDE = 15;
// More displays than this in one row are more likely a grid that lacks its last one.
const LONGEST_USUAL_ROW = 4;

/**
 * @typedef {object} Layout
 * @property {number} columns
 * @property {number} rows
 * @property {(string | null)[]} places The player at each place, or null where it is empty.
 * @property {Map<string, number>} numbers What each display is called; 0 if that is not known.
 */

/**
 * Return the columns of the squarest full grid that is no taller than wide: 3 for 6 places.
 * @param {number} count
 */
function fullColumns(count) {
  let columns = Math.ceil(Math.sqrt(count)) || 1;
  while (count % columns) columns++;
  return columns;
}

/** @param {number} count */
const fillsAGrid = (count) => count <= LONGEST_USUAL_ROW || fullColumns(count) < count;

/**
 * Return the columns for a number of places. 7 places are a grid of 4 by 2, less the last.
 * @param {number} count
 */
export function usualColumns(count) {
  const columns = fullColumns(fillsAGrid(count) ? count : count + 1);
  return columns > LONGEST_SIDE ? Math.min(Math.ceil(Math.sqrt(count)), LONGEST_SIDE) : columns;
}

/**
 * Read the option `empty`: a list, a number or a text such as "2, 5". Null if it is invalid.
 * @type {(typed: unknown, displays: number) => number[] | null}
 */
export function readEmpty(typed, displays) {
  const parts = [typed ?? []]
    .flat()
    .join(" ")
    .split(/[\s,;]+/)
    .filter(Boolean);
  const places = [...new Set(parts.map(Number))];
  const count = displays + places.length;
  const isValid = places.every((place) => Number.isInteger(place) && place >= 1 && place <= count);
  return isValid ? places : null;
}

/**
 * Return the player at each place, or null where it is empty. Set IDs give the order.
 * A deleted display has no Set ID, and stays behind the one before it in the list.
 * @type {(players: string[], setIdOf: (player: string) => number, empty: number[]) => (string | null)[]}
 */
export function placesOf(players, setIdOf, empty) {
  let last = 0;
  const ranked = players.map((player) => ({ player, rank: (last = setIdOf(player) || last) }));
  const waiting = ranked.sort((one, other) => one.rank - other.rank).map(({ player }) => player);
  return Array.from({ length: players.length + empty.length }, (_, index) =>
    empty.includes(index + 1) ? null : (waiting.shift() ?? null),
  );
}

/**
 * Lay a card's wall out. Where Set IDs repeat, the list gives the order and the numbers.
 * @param {string[]} players
 * @param {(player: string) => number} setIdOf
 * @param {{columns?: number, empty: number[]}} options
 * @returns {Layout}
 */
export function layoutOf(players, setIdOf, options) {
  const setIds = players.map(setIdOf).filter(Boolean);
  const repeats = new Set(setIds).size < setIds.length;

  // A display that has come late takes the place that was kept open for its Set ID.
  /** @param {number[]} open */
  const fills = ({ length }) =>
    options.columns
      ? (players.length + length) % options.columns === 0
      : fillsAGrid(players.length + length);
  const offset = firstSetId(setIds) - 1;
  const untaken = options.empty.filter((place) => !setIds.includes(place + offset));
  const empty = !fills(options.empty) && fills(untaken) ? untaken : options.empty;

  const places = placesOf(players, repeats ? () => 0 : setIdOf, empty);
  const columns = options.columns ?? usualColumns(places.length);
  const rows = Math.ceil(places.length / columns);
  /** @param {string} player */
  const numberOf = (player) => (repeats ? places.indexOf(player) + 1 : setIdOf(player));
  return {
    columns,
    rows,
    places: Array.from({ length: columns * rows }, (_, index) => places[index] ?? null),
    numbers: new Map(players.map((player) => [player, numberOf(player)])),
  };
}

/**
 * Return the Set ID of the first place. A chain from 2 has most likely lost its first display.
 * @param {number[]} setIds
 */
function firstSetId(setIds) {
  const lowest = Math.min(...setIds);
  return lowest === 2 && setIds.length > 1 ? 1 : lowest;
}

/**
 * Return runs of displays with a label each. Three or more in a row are one: "13-25".
 * @type {(players: string[], numbers: Map<string, number>) => {label: string, first: string}[]}
 */
export function runsOf(players, numbers) {
  /** @type {string[][]} */
  const runs = [];
  /** @param {string} player */
  const numberOf = (player) => numbers.get(player) ?? 0;
  for (const player of players) {
    const run = runs[runs.length - 1];
    const last = run && numberOf(run[run.length - 1]);
    if (last && last + 1 === numberOf(player)) run.push(player);
    else runs.push([player]);
  }
  return runs.flatMap((run) =>
    run.length > 2
      ? [{ label: `${numberOf(run[0])}-${numberOf(run[run.length - 1])}`, first: run[0] }]
      : run.map((first) => ({ label: String(numberOf(first) || "?"), first })),
  );
}

/**
 * Suggest a wall: the displays of one port, with a place left open for each gap in their Set IDs.
 * Signage that has an address for each display is suggested as a whole.
 * @param {{player: string, set_id: number, port?: string, tiles?: boolean}[]} tvs
 */
export function suggestWall(tvs) {
  const displays = tvs.some((tv) => tv.tiles) ? tvs.filter((tv) => tv.tiles) : tvs;
  const chains = displays.map(({ port }) => displays.filter((tv) => tv.port === port));
  const chain = chains.reduce((best, next) => (next.length > best.length ? next : best), []);
  if (chain.length === 1 && chain[0].tiles) return { entities: displays.map((tv) => tv.player) };
  chain.sort((one, other) => one.set_id - other.set_id);
  const entities = chain.map(({ player }) => player);

  const setIds = chain.map((tv) => tv.set_id);
  const first = firstSetId(setIds);
  const span = Array.from(
    { length: setIds[chain.length - 1] - first + 1 },
    (_, index) => index + 1,
  );
  const empty = span.filter((place) => !setIds.includes(first + place - 1));
  // Many gaps are a way of numbering, such as 11, 12, 21, 22.
  if (empty.length === 0 || empty.length > chain.length / 2) return { entities };
  // With its columns, the grid stays as it is when the missing displays are added.
  return { entities, columns: usualColumns(span.length), empty };
}
