import assert from "node:assert/strict";
import { test } from "node:test";

import { SliderGesture } from "../../custom_components/lg_rs232/cards/gesture.js";

const at = (clientX, clientY = 0) => ({ clientX, clientY });
const touch = (x, level = 12, rise = 5) =>
  new SliderGesture(at(x), { left: 100, width: 200 }, level, rise);

test("no tap is much louder, wherever it lands", () => {
  for (let x = 80; x <= 320; x++) assert.ok((touch(x).end(at(x + 6, 6)) ?? 12) <= 17);
  assert.equal(touch(290).end(at(290)), 17);
});

test("a tap goes all the way down, and all the way up where that does no harm", () => {
  assert.equal(touch(110, 80).end(at(110)), 5);
  assert.equal(touch(280, 12, Infinity).end(at(280)), 90);
});

test("a touch that starts as a scroll sends nothing, wherever it ends", () => {
  for (const start of [at(200, -11), at(215, 9), at(190, 30)]) {
    const gesture = touch(200);
    assert.equal(gesture.move(start), undefined);
    assert.equal(gesture.end(at(300)), undefined);
  }
});

test("a drag moves the level from where it was, and stays on the scale", () => {
  const gesture = touch(280);
  assert.equal(gesture.move(at(285)), undefined);
  assert.equal(gesture.move(at(300, 4)), 22);
  assert.equal(gesture.move(at(900, 90)), 100);
  assert.equal(gesture.end(at(0)), 0);
});

test("a drag away and back sends nothing", () => {
  const gesture = touch(200);
  gesture.move(at(260));
  assert.equal(gesture.end(at(200)), undefined);
});

test("a drag that turns into a scroll sends nothing", () => {
  const gesture = touch(200);
  assert.equal(gesture.move(at(211)), 18);
  assert.equal(gesture.move(at(250, -150)), undefined);
  assert.equal(gesture.end(at(250)), undefined);
});
