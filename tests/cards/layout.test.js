import assert from "node:assert/strict";
import { test } from "node:test";

import {
  layoutOf,
  placesOf,
  readEmpty,
  runsOf,
  suggestWall,
  usualColumns,
} from "../../custom_components/lg_rs232/cards/layout.js";

const chain = (port, setIds, tiles = true) =>
  setIds.map((id) => ({ player: `${port}${id}`, set_id: id, port, tiles }));

test("a wall is as square as it can be, and no taller than wide", () => {
  assert.deepEqual(
    [0, 1, 2, 3, 6, 7, 9, 11, 12, 25, 17, 34, 225].map(usualColumns),
    [1, 1, 2, 3, 3, 4, 3, 4, 4, 5, 6, 6, 15],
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
    columns: 2,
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

/** Draw the wall of these Set IDs, with a dot for an empty place. */
function drawn(setIds, options) {
  const players = setIds.map((_, index) => String(index));
  const { columns, places, numbers } = layoutOf(players, (x) => setIds[x], {
    empty: [],
    ...options,
  });
  const marks = places.map((player) => (player ? numbers.get(player) : "."));
  return marks.map((mark, index) => (index && index % columns === 0 ? `/${mark}` : mark)).join("");
}

test("a late display takes its empty place, and a silent last one leaves its own", () => {
  assert.equal(drawn([1, 2, 3, 5, 6], { empty: [4] }), "123/.56");
  assert.equal(drawn([1, 2, 3, 5, 6, 4], { empty: [4] }), "123/456");
  assert.equal(drawn([1, 3, 5, 6, 4], { empty: [2, 4] }), "1.3/456");
  assert.equal(drawn([1, 2, 3, 4, 5, 6, 7, 8], { empty: [4], columns: 4 }), "1234/5678");
  assert.equal(drawn([1, 2, 3, 4, 5, 6, 7]), "1234/567.");
  assert.equal(drawn([1, 2, 3, 4, 5], { columns: 5 }), "12345");
});

test("a hole that the owner has left stays, though the Set IDs have no gap", () => {
  assert.equal(drawn([1, 2, 3, 4, 5, 6, 7, 8], { empty: [5] }), "123/4.5/678");
});

test("displays with one Set ID go by the list, and are numbered by their places", () => {
  const { places, numbers } = layoutOf(["c", "a", "b"], (x) => (x === "c" ? 2 : 1), { empty: [2] });
  assert.deepEqual(
    [places, [...numbers.values()]],
    [
      ["c", null, "a", "b"],
      [1, 3, 4],
    ],
  );
  const tvs = ["x", "y", "z"].flatMap((port) => chain(port, [1]));
  assert.deepEqual(suggestWall(tvs), { entities: ["x1", "y1", "z1"] });
});

test("three or more displays in a row are a range", () => {
  const numbers = new Map([1, 2, 0, 13, 14, 15, 17].map((number, index) => [index, number]));
  const labels = runsOf([...numbers.keys()], numbers).map(({ label }) => label);
  assert.deepEqual(labels, ["1", "2", "?", "13-15", "17"]);
});
