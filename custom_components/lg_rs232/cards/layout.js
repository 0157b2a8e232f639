// Work out which display has which place in a wall.

// The tile command has one hex digit for each side.
export const LONGEST_SIDE = 15;

/**
 * Return the columns of the squarest full grid that is no taller than wide: 3 for 6 places.
 * @param {number} count
 */
export function usualColumns(count) {
  const fewest = Math.min(Math.ceil(Math.sqrt(count)) || 1, LONGEST_SIDE);
  for (let columns = fewest; columns <= LONGEST_SIDE; columns++) {
    if (count % columns === 0) return columns;
  }
  return fewest;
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
 * Suggest a wall: the displays of one port, with a place left open for each gap in their Set IDs.
 * @param {{player: string, set_id: number, port?: string, tiles?: boolean}[]} tvs
 */
export function suggestWall(tvs) {
  const displays = tvs.some((tv) => tv.tiles) ? tvs.filter((tv) => tv.tiles) : tvs;
  const chains = displays.map(({ port }) => displays.filter((tv) => tv.port === port));
  const chain = chains.reduce((best, next) => (next.length > best.length ? next : best), []);
  chain.sort((one, other) => one.set_id - other.set_id);
  const entities = chain.map(({ player }) => player);

  const setIds = chain.map((tv) => tv.set_id);
  // A chain that starts at 2 has most likely lost its first display.
  const first = setIds[0] === 2 && chain.length > 1 ? 1 : setIds[0];
  const span = Array.from(
    { length: setIds[chain.length - 1] - first + 1 },
    (_, index) => index + 1,
  );
  const empty = span.filter((place) => !setIds.includes(first + place - 1));
  // Many gaps are a way of numbering, such as 11, 12, 21, 22.
  return empty.length > 0 && empty.length <= chain.length / 2 ? { entities, empty } : { entities };
}
