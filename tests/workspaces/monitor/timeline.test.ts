import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { range } from '../../../src/collections/lists.ts';
import { alertLanes, answerLanes, sensorLanes } from '../../../src/monitor/lanes.ts';
import { programOf } from '../../../src/monitor/program.ts';
import { DAY, HOUR, MINUTE } from '../../../src/monitor/wall-clock.ts';
import { barsOf, marksIn, nextChange, ticksOf, xOf } from '../../../src/workspaces/monitor/timeline/layout.ts';
import { Timeline } from '../../../src/workspaces/monitor/timeline/Timeline.tsx';
import { exampleNamed } from '../../support/fixtures.ts';

const spansFrom = (lengths) => {
  let time = 0;
  return lengths.map(([gap, length]) => {
    time += gap + length;
    return { from: time - length, to: time };
  });
};
const anySpans = fc.array(fc.tuple(fc.nat(300), fc.nat(300)), { maxLength: 60 }).map(spansFrom);

test('every span in view lies under a bar, and no bar lies far from a span', () => {
  fc.assert(
    fc.property(anySpans, fc.nat(3000), fc.integer({ min: 1, max: 9000 }), (spans, from, length) => {
      const scale = { from, to: from + length, width: 50 };
      const bars = barsOf(spans, scale);
      const edges = spans.map((span) => [xOf(scale, span.from), xOf(scale, span.to)]);
      for (const x of range(99).map((half) => (half + 1) / 2)) {
        const isDrawn = bars.some(([left, right]) => left <= x && x <= right);
        if (edges.some(([left, right]) => left <= x && x <= right)) expect(isDrawn).toBe(true);
        if (isDrawn) expect(edges.some(([left, right]) => left <= x && x <= right + 1.5)).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test('a year of spans and marks is read only where it is drawn', () => {
  let reads = 0;
  const counted = (items) =>
    new Proxy(items, {
      get(target, key) {
        reads++;
        return target[key];
      },
    });
  const times = range(500_000).map((minute) => minute * MINUTE);
  const scale = { from: 0, to: 365 * DAY, width: 1000 };
  expect(barsOf(counted(times.map((from) => ({ from, to: from + 1000 }))), scale).length).toBeLessThan(1000);
  expect(marksIn(counted(times.map((time) => ({ time }))), scale).length).toBeLessThan(150);
  expect(reads).toBeLessThan(30_000);
});

test('the next change is the nearest edge or mark of any lane', () => {
  const lanes = [
    { spans: [{ from: 10, to: 20 }], marks: [] },
    { spans: [], marks: [{ time: 15 }] },
  ];
  expect([0, 10, 15, 20].map((time) => nextChange(lanes, time, 1))).toEqual([10, 15, 20, undefined]);
  expect([10, 15, 20, 99].map((time) => nextChange(lanes, time, -1))).toEqual([undefined, 10, 15, 20]);
});

test('ticks follow the plan’s wall clock through the night that loses an hour', () => {
  const from = Date.parse('2026-03-28T23:00Z');
  const ticks = ticksOf({ from, to: from + 4 * HOUR, width: 300 }, 'Europe/Berlin');
  expect(ticks.map(({ time, label }) => [(time - from) / HOUR, label])).toEqual([
    [0, 'Sun 29'],
    [1, '01:00'],
    [2, '03:00'],
    [3, '04:00'],
    [4, '05:00'],
  ]);
});

test('each lane says in words what it shows at the scrubber', () => {
  const plan = exampleNamed('bungalow');
  const program = programOf(plan, ['bathroom-presence']);
  const from = Date.parse('2026-07-01T06:00Z');
  const [time, to] = [from + HOUR, from + DAY];
  const rows = [{ time: from, sensor: 'bathroom-presence', state: 'unknown' }];
  const replay = {
    changes: [{ time: from, routine: 'bathroom', answer: 'yes' }],
    alerts: [{ time, alert: 'alert-bathroom', isUnsure: true }],
  };
  const groups = [
    sensorLanes(plan, ['bathroom-presence'], rows, to),
    answerLanes(plan, program, replay, to),
    alertLanes(plan, program, replay),
  ];
  const page = createElement(Timeline, { groups, from, to, time, timeZone: program.timeZone, onTime() {} });
  const text = renderToStaticMarkup(page).replace(/(<[^>]*>|[\s\u2068\u2069])+/g, ' ');
  expect(text).toContain('Wed 1 Jul, 08:00');
  expect(text).toContain('Bathroom presence unavailable');
  expect(text).toContain('In the bathroom never shown to the carer yes');
  expect(text).toContain('45 minutes raised, unsure');
});
