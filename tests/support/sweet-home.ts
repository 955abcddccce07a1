import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';

// Writes Sweet Home 3D files. Lengths are in centimetres.

export const tag = (name, attributes, content = '') =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}='${value}'`))
    .join('')}>${content}</${name}>\n`;

export const level = (id, name, elevation, more = {}) => tag('level', { id, name, elevation, height: 250, ...more });

export const outline = (name, corners, more = {}) =>
  tag('room', { name, ...more }, corners.map(([x, y]) => tag('point', { x, y })).join(''));

const cornersOf = ([left, top, right, bottom], by = 0) => [
  [left + by, top + by],
  [right - by, top + by],
  [right - by, bottom - by],
  [left + by, bottom - by],
];

/** A room that stops at the faces of walls, 20 cm thick, whose centre lines are given. */
export const room = (name, box, more = {}) => outline(name, cornersOf(box, 10), more);

export const wall = (xStart, yStart, xEnd, yEnd, more = {}) =>
  tag('wall', { xStart, yStart, xEnd, yEnd, thickness: 20, ...more });

export const wallsRound = (box, more = {}) =>
  cornersOf(box)
    .map((corner, i, all) => wall(...corner, ...all[(i + 1) % 4], more))
    .join('');

export const UPRIGHT = { angle: Math.PI / 2 };

export const door = (x, y, more = {}) =>
  tag('doorOrWindow', { name: 'Door', x, y, width: 90, depth: 20, height: 205, ...more });

export const stairs = (x, y, more = {}) =>
  tag('pieceOfFurniture', { x, y, width: 90, depth: 250, height: 300, staircaseCutOutShape: 'M0,0 v1 h1 z', ...more });

export const label = (text, x, y, more = {}) => tag('label', { x, y, ...more }, tag('text', {}, text));

export const homeXml = (parts) => `<?xml version='1.0'?>\n${tag('home', { name: 'Cottage.sh3d' }, parts.join(''))}`;

export async function zipOf(entries, options = {}) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, lastModDate: new Date(0), ...options });
  for (const [name, content] of Object.entries(entries))
    await zip.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  return zip.close();
}

export const sweetHome = (parts) => zipOf({ Home: 'serialised', 'Home.xml': homeXml(parts) });

const [DOWN, UP] = [{ level: 'down' }, { level: 'up' }];

/** A fictional home of two floors, with an open-plan kitchen, a terrace, and a store whose door was forgotten. */
export const COTTAGE = [
  level('down', 'Ground floor', 0),
  level('up', 'Upstairs', 270),
  wallsRound([0, 0, 900, 600], DOWN),
  wall(300, 0, 300, 600, DOWN),
  wall(0, 400, 300, 400, DOWN),
  room('Hall', [0, 0, 300, 400], DOWN),
  room('Store', [0, 400, 300, 600], DOWN),
  room(undefined, [300, 0, 900, 250], DOWN),
  label('Kitchen\n13.3 m²', 600, 120, DOWN),
  room('Lounge', [300, 250, 900, 600], DOWN),
  room('Terrace', [300, 600, 900, 850], DOWN),
  door(0, 280, { name: 'Front door', ...UPRIGHT, ...DOWN }),
  door(300, 325, { ...UPRIGHT, ...DOWN }),
  door(700, 600, { name: 'French window', width: 140, ...DOWN }),
  door(900, 120, { name: 'Tall window', elevation: 40, height: 170, ...UPRIGHT, ...DOWN }),
  door(600, 0, { name: 'Window', elevation: 90, height: 120, ...DOWN }),
  stairs(220, 150, DOWN),
  wallsRound([0, 0, 900, 600], UP),
  wall(300, 0, 300, 600, UP),
  room('Landing', [0, 0, 300, 600], UP),
  room('Bedroom', [300, 0, 900, 600], UP),
  door(300, 450, { ...UPRIGHT, ...UP }),
];
