// Draws made-up flats in the ways that people draw floor plans, and knows where their rooms and doors are.
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { range, seeded } from './random.ts';

const [DOOR, MARGIN] = [0.8, 1.2];

/** In metres: a hall with a front door at its left end, and a row of rooms on each side, each with a door and a window. */
export function flatOf(seed) {
  const { below } = seeded(seed);
  const some = (least, most) => least + below(Math.round(10 * (most - least))) / 10;
  const [width, top] = [some(8, 11), some(2.8, 4)];
  const bottom = top + some(1.3, 1.7);
  const height = bottom + some(2.6, 3.8);
  const rooms = [{ left: 0, top, right: width, bottom }];
  const doors = [{ x: 0, y: (top + bottom - DOOR) / 2, along: [0, 1], into: [1, 0], joins: [0, -1] }];
  const windows = [];
  for (const [inner, outer] of [
    [top, 0],
    [bottom, height],
  ]) {
    const count = 2 + below(2);
    const cuts = [0, ...range(count - 1).map((i) => ((i + 1) * width) / count + some(-0.4, 0.4)), width];
    for (const i of range(count)) {
      const [left, right] = cuts.slice(i);
      const x = left + some(0.4, right - left - 1.2);
      doors.push({ x, y: inner, along: [1, 0], into: [0, Math.sign(outer - inner)], joins: [0, rooms.length] });
      windows.push({ x: (left + right) / 2 - 0.6, y: outer, length: 1.2 });
      rooms.push({ left, right, top: Math.min(inner, outer), bottom: Math.max(inner, outer) });
    }
  }
  return { width, height, rooms, doors, windows };
}

const [BLACK, WHITE] = [
  [20, 20, 20],
  [255, 255, 255],
];
const TINTS = [
  [250, 226, 180],
  [190, 220, 245],
  [205, 235, 195],
  [245, 200, 200],
];

/** White paper, on which `paint` mixes a colour in wherever `depthAt` a point, in metres, is above 0. */
function paperFor(flat, pixels) {
  const scale = pixels / (Math.max(flat.width, flat.height) + 2 * MARGIN);
  const [width, height] = [flat.width, flat.height].map((side) => Math.round((side + 2 * MARGIN) * scale));
  const data = new Uint8Array(4 * width * height).fill(255);
  function paint({ left, top, right, bottom }, colour, depthAt) {
    const pixelsOver = (from, to) =>
      range(Math.ceil((to - from) * scale) + 4).map((i) => i + Math.floor((from + MARGIN) * scale) - 2);
    const columns = pixelsOver(left, right);
    for (const row of pixelsOver(top, bottom))
      for (const column of columns) {
        const depth = depthAt((column + 0.5) / scale - MARGIN, (row + 0.5) / scale - MARGIN);
        const cover = Math.min(1, depth * scale + 0.5);
        for (let channel = 0, at = 4 * (row * width + column); cover > 0 && channel < 3; channel++, at++)
          data[at] += (colour[channel] - data[at]) * cover;
      }
  }
  const depthIn = (box, x, y) => Math.min(x - box.left, box.right - x, y - box.top, box.bottom - y);
  const fill = (box, colour, pattern = () => Infinity) =>
    paint(box, colour, (x, y) => Math.min(depthIn(box, x, y), pattern(x, y)));
  return { picture: { width, height, data }, paint, fill };
}

const boxAlong = (x, y, endX, endY, across, beyond = across) => {
  const [dx, dy] = y === endY ? [beyond, across] : [across, beyond];
  return {
    left: Math.min(x, endX) - dx,
    right: Math.max(x, endX) + dx,
    top: Math.min(y, endY) - dy,
    bottom: Math.max(y, endY) + dy,
  };
};

const sidesOf = ({ left, top, right, bottom }) => [
  [left, top, right, top],
  [left, bottom, right, bottom],
  [left, top, left, bottom],
  [right, top, right, bottom],
];

export const STYLES = ['solid', 'coloured', 'thin-lined', 'double-lined', 'hatched'];

/** A flat with its doors' swings, windows, furniture and lettering, as red, green, blue and opacity. */
export function drawFlat(flat, style = 'solid', pixels = 900) {
  const { picture, paint, fill } = paperFor(flat, pixels);
  const pen = 0.009;
  const line = (ends, half = pen) => fill(boxAlong(...ends, half), BLACK);
  const half = style === 'thin-lined' ? 0.015 : 0.075;
  const isHollow = style === 'double-lined' || style === 'hatched';
  const floorOf = (room) => (style === 'coloured' && room >= 0 ? TINTS[room % TINTS.length] : WHITE);
  const walls = flat.rooms.flatMap(sidesOf);

  for (const [i, room] of flat.rooms.entries()) fill(room, floorOf(i));
  for (const side of flat.yard ? sidesOf(flat.yard) : [])
    fill(boxAlong(...side, pen), BLACK, (x, y) => 0.2 - ((x + y) % 0.3));
  for (const wall of walls) fill(boxAlong(...wall, half), style === 'coloured' ? [60, 75, 130] : BLACK);
  for (const wall of isHollow ? walls : []) fill(boxAlong(...wall, half - 2 * pen), WHITE);
  for (const wall of style === 'hatched' ? walls : [])
    fill(boxAlong(...wall, half), BLACK, (x, y) => 0.007 - 0.7 * Math.abs(((x + y + 10) % 0.11) - 0.055));

  function breach(x, y, [dx, dy], length, colour) {
    fill(boxAlong(x, y, x + dx * length, y + dy * length, half + 0.02, 0), colour);
    for (const by of isHollow ? [0, length] : []) {
      const [u, v] = [x + dx * by, y + dy * by];
      line([u - dy * (half - pen), v - dx * (half - pen), u + dy * (half - pen), v + dx * (half - pen)]);
    }
  }
  for (const { x, y, length } of flat.windows) {
    breach(x, y, [1, 0], length, WHITE);
    for (const by of [-0.06, 0, 0.06]) line([x, y + by, x + length, y + by]);
  }
  for (const { x, y, along, into, joins, isBare } of flat.doors) {
    breach(x, y, along, DOOR, floorOf(joins[1]));
    if (isBare) continue;
    line([x, y, x + into[0] * DOOR, y + into[1] * DOOR]);
    paint(boxAlong(x, y, x, y, DOOR + pen), BLACK, (u, v) => {
      const isSwept = [along, into].every(([dx, dy]) => (u - x) * dx + (v - y) * dy >= 0);
      return isSwept ? 0.7 * pen - Math.abs(Math.hypot(u - x, v - y) - DOOR) : -1;
    });
  }
  for (const { isBlank, ...box } of flat.marks ?? []) fill(box, isBlank ? WHITE : BLACK);
  for (const side of flat.caption ? sidesOf(flat.caption) : []) line(side);
  for (const [i, { left, top, right, bottom }] of flat.rooms.entries()) {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    for (const letter of range(6))
      for (const side of sidesOf({
        left: x - 0.5 + 0.17 * letter,
        right: x - 0.4 + 0.17 * letter,
        top: y - 0.08,
        bottom: y + 0.08,
      }))
        if ((letter + side[0] * 100) % 4 > 1) line(side, 0.011);
    const table = { left: right - 0.9, right: right - 0.35, top: y - 0.3, bottom: y + 0.4 };
    for (const side of i > 0 ? sidesOf(table) : []) line(side, 0.6 * pen);
  }
  return picture;
}

/** Turned about its middle, lit from one corner, yellowed and grainy. `keystone` narrows it towards the top. */
export function photographed({ width, height, data: sharp }, degrees, keystone = 0) {
  const { below } = seeded(1);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const data = new Uint8Array(sharp.length).fill(255);
  const at = (x, y, channel) =>
    x >= 0 && y >= 0 && x < width && y < height ? sharp[4 * (y * width + x) + channel] : 255;
  for (let i = 0; i < width * height; i++) {
    const [dx, dy] = [(i % width) - width / 2, Math.floor(i / width) - height / 2];
    const depth = 1 + (keystone * dy) / height;
    const [u, v] = [width / 2 + (dx * cos + dy * sin) / depth, height / 2 + (dy * cos - dx * sin) / depth];
    const [x, y] = [Math.floor(u), Math.floor(v)];
    const [light, grain] = [0.72 - 0.15 * (dx / width + dy / height), below(13)];
    for (const [channel, tint] of [1, 0.96, 0.85].entries()) {
      const row = (of) => at(x, of, channel) * (1 - u + x) + at(x + 1, of, channel) * (u - x);
      data[4 * i + channel] = 20 + grain + (row(y) * (1 - v + y) + row(y + 1) * (v - y)) * light * tint;
    }
  }
  return { width, height, data };
}

export const asPng = ({ width, height, data }, options = {}) =>
  PNG.sync.write({ width, height, data: Buffer.from(data) }, options);

export const asJpeg = (picture) => jpeg.encode(picture, 80).data;

/** Where a point of the flat lies on a plan whose first floor has its picture, if that was taken at a turn of `degrees`. */
export function spotOn(plan, flat, [x, y], degrees = 0) {
  const { centre, width, rotation } = plan.floors[0].background;
  const scale = width / (flat.width + 2 * MARGIN);
  const [dx, dy, turn] = [
    (x - flat.width / 2) * scale,
    (y - flat.height / 2) * scale,
    ((degrees + rotation) * Math.PI) / 180,
  ];
  return {
    x: centre.x + dx * Math.cos(turn) - dy * Math.sin(turn),
    y: centre.y + dx * Math.sin(turn) + dy * Math.cos(turn),
  };
}

export const middleOfRoom = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];

/** Where a point of the flat lies in its picture, in pixels. */
export function onPicture(flat, { width }, [x, y]) {
  const scale = width / (flat.width + 2 * MARGIN);
  return { x: (x + MARGIN) * scale, y: (y + MARGIN) * scale };
}
