import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moved, toPlan, toScreen } from '../../src/canvas/camera.ts';
import { Gestures } from '../../src/canvas/gestures.ts';

function recorder() {
  const heard = [];
  const hear = (name) => () => void heard.push(name);
  const gestures = new Gestures({
    hover: () => {},
    tap: (_, count) => heard.push(`tap ${count}`),
    grab: () => ({ move: hear('move'), end: hear('end'), cancel: hear('cancel') }),
    moveCamera: (_from, _to, factor) => heard.push(`camera ${factor}`),
  });
  return { heard, gestures };
}

const finger = (id, left, more = {}) => ({ id, at: { left, top: 0 }, time: 0, touch: true, ...more });

test('a press that barely wanders is one tap, and a quick second one is a double', () => {
  const { heard, gestures } = recorder();
  for (const time of [0, 200, 2000]) {
    gestures.press(finger(1, 0));
    gestures.move(finger(1, 3));
    gestures.release(finger(1, 3, { time }));
  }
  expect(heard).toEqual(['tap 1', 'tap 2', 'tap 1']);
});

test('a second finger cancels the drag and pinches, and lifting the two does nothing more', () => {
  const { heard, gestures } = recorder();
  gestures.press(finger(1, 0));
  gestures.move(finger(1, 50));
  gestures.press(finger(2, 150));
  gestures.move(finger(2, 250));
  gestures.release(finger(2, 250));
  gestures.release(finger(1, 50));
  expect(heard).toEqual(['move', 'cancel', 'camera 2']);
});

test('a palm does not disturb a pen', () => {
  const { heard, gestures } = recorder();
  const pen = (left) => finger(1, left, { touch: false });
  gestures.press(pen(0));
  gestures.press(finger(2, 300));
  gestures.move(finger(2, 400));
  gestures.move(pen(50));
  gestures.release(pen(50));
  gestures.release(finger(2, 400));
  expect(heard).toEqual(['move', 'end']);
});

test.each(['cancel', 'lose'])('after %s, the rest of a drag is ignored', (how) => {
  const { heard, gestures } = recorder();
  gestures.press(finger(1, 0));
  gestures.move(finger(1, 50));
  gestures[how](1);
  gestures.move(finger(1, 90));
  gestures.release(finger(1, 90));
  expect(heard).toEqual(['move', 'cancel']);
});

test('however the camera moves, the point that was held stays under the pointer', () => {
  const point = fc.record({ left: fc.integer({ min: 0, max: 2000 }), top: fc.integer({ min: 0, max: 2000 }) });
  fc.assert(
    fc.property(fc.array(fc.tuple(point, point, fc.double({ min: 0.1, max: 10, noNaN: true }))), (moves) => {
      let camera = { left: 0, top: 0, scale: 50 };
      for (const [from, to, factor] of moves) {
        const held = toPlan(camera, from);
        camera = moved(camera, from, to, factor);
        expect(toScreen(camera, held)).toEqual({ left: expect.closeTo(to.left), top: expect.closeTo(to.top) });
      }
    }),
    { seed: 1 },
  );
});
