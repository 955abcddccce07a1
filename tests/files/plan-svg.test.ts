import { expect, test } from 'vitest';
import { LIGHT } from '../../src/drawing/palette.ts';
import { planSvg } from '../../src/files/plan-svg.ts';
import { addAreaSensor } from '../../src/plan/edits/sensors.ts';
import { after, terrace } from '../support/homes.ts';

test('names stay text', () => {
  const plan = after(terrace(), (draft) => {
    draft.name = '</title><script>';
    draft.rooms[0].name = '<b>&\u0001';
  });
  const svg = planSvg(plan, 'ground', {});
  expect(svg).not.toMatch(/<script|<b>/);
  expect(svg).toContain('>&#60;b&#62;&#38;</text>');
});

test('a chosen sensor tints just the rooms that it covers', () => {
  const plan = after(terrace(), (draft) => addAreaSensor(draft, 'occupancy', ['Hall', 'Den']));
  const tinted = (look) =>
    planSvg(plan, 'ground', { sensors: new Map([[plan.sensors[0].id, look]]) }).split(LIGHT.tealFloor).length - 1;
  expect([tinted('chosen'), tinted('unused')]).toEqual([2, 0]);
});

test('a private room is hatched by a pattern that the file defines', () => {
  const svg = planSvg(terrace(), 'ground', { places: new Map([['Hall', 'private']]) });
  expect(svg).toContain(`<pattern id="${/url\(#(.*?)\)/.exec(svg)[1]}"`);
});
