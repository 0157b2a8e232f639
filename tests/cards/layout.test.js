import assert from "node:assert/strict";
import { test } from "node:test";

import {
  placesOf,
  readEmpty,
  suggestWall,
  usualColumns,
} from "../../custom_components/lg_rs232/cards/layout.js";

const chain = (port, setIds, tiles = true) =>
  setIds.map((id) => ({ player: `${port}${id}`, set_id: id, port, tiles }));

test("a wall is as square as it can be, and no taller than wide", () => {
  assert.deepEqual(
    [0, 1, 2, 6, 9, 12, 25, 17, 225].map(usualColumns),
    [1, 1, 2, 3, 3, 4, 5, 5, 15],
  );
});

test("empty places are read as people write them", () => {
  assert.deepEqual(readEmpty(undefined, 4), []);
  assert.deepEqual(readEmpty(5, 4), [5]);
  assert.deepEqual(readEmpty(["2", 2, ""], 4), [2]);
  assert.deepEqual(readEmpty("1, 6", 4), [1, 6]);
  for (const bad of [0, 6, [1.5], "two", true, {}]) assert.equal(readEmpty(bad, 4), null);
});

test("places go by Set ID, past the empty ones, and a deleted display keeps its own", () => {
  const setIds = { a: 1, b: 2, d: 7 };
  const setIdOf = (player) => setIds[player] ?? 0;
  assert.deepEqual(placesOf(["d", "a", "b"], setIdOf, [2]), ["a", null, "b", "d"]);
  assert.deepEqual(placesOf(["a", "b", "gone", "d"], setIdOf, []), ["a", "b", "gone", "d"]);
  assert.deepEqual(placesOf(["gone", "b"], setIdOf, [3]), ["gone", "b", null]);
});

test("the suggestion is the longest chain of signage, in order, with its gaps", () => {
  const tvs = [...chain("home", [1, 2, 3, 4, 5, 6], false), ...chain("x", [1, 2])];
  assert.deepEqual(suggestWall([...tvs, ...chain("y", [4, 1, 2])]), {
    entities: ["y1", "y2", "y4"],
    empty: [3],
  });
  assert.deepEqual(suggestWall(chain("y", [2, 3, 4])).empty, [1]);
  assert.deepEqual(suggestWall(chain("y", [11, 12, 14])).empty, [3]);
});

test("a way of numbering is no gap, and no display is no wall", () => {
  assert.equal(suggestWall(chain("y", [11, 12, 21, 22])).empty, undefined);
  assert.deepEqual(suggestWall(chain("y", [2], false)), { entities: ["y2"] });
  assert.deepEqual(suggestWall([]), { entities: [] });
});
