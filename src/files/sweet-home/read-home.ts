import { lowest } from '../../collections/lists.ts';
import { directionOf, lengthOf, middleOf, segmentAround, segmentsOf } from '../../plan/geometry/segments.ts';
import { plus, rightOf, turnedAbout } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { clamp } from '../../text/numbers.ts';
import { quoted } from '../../text/words.ts';
import { RAILING, STAIRS } from '../drafting/vocabulary.ts';
import { LIMITS, refuseMoreThan } from '../limits.ts';
import { childrenOf, type XmlElement } from '../xml.ts';
import type { Home, HomeWall, Level, Piece } from './home.ts';

/** In centimetres, as the file has them. */
const [FARTHEST, USUAL_HEIGHT] = [400_000, 250];
const DEGREES_PER_PIECE = 8;
const LONGEST_NAME = 80;

function numberIn(element: XmlElement, name: string, usually?: number): number {
  const text = element.attributes[name]?.trim() ?? '';
  const value = text === '' ? usually : Number(text.replace(',', '.'));
  if (value !== undefined && Math.abs(value) <= FARTHEST) return value;
  const fault = Number.isFinite(value) ? 'out of range' : 'not a number';
  const cause = text === '' ? `has no "${name}"` : `has the "${name}" ${quoted(text)}, which is ${fault}`;
  throw new InputError(`The home in this file is damaged: a ${quoted(element.name)} ${cause}.`);
}

const metresIn = (element: XmlElement, name: string, usually?: number) => numberIn(element, name, usually) / 100;
const pointIn = (element: XmlElement, end = ''): Point => ({
  x: metresIn(element, `x${end}`),
  y: metresIn(element, `y${end}`),
});
const asName = (text = '') => [...text.trim().replace(/\s+/g, ' ').slice(0, 400)].slice(0, LONGEST_NAME).join('');

/** Reads Home.xml, with the defaults of the format's DTD, or throws an `InputError`. */
export function readHome(root: XmlElement): Home {
  if (root.name !== 'home') throw new InputError(`Home.xml holds a ${quoted(root.name)}, not a Sweet Home 3D home.`);
  const declared = childrenOf(root, 'level');
  refuseMoreThan(LIMITS.levels, declared, 'levels', 'This home');
  refuseMoreThan(LIMITS.rooms, childrenOf(root, 'room'), 'rooms', 'This home');
  const levels = new Map(
    (declared.length > 0 ? declared : [root]).map((it) => [it.attributes.id, levelFrom(it, root)]),
  );
  const usual = lowest(levels.values(), ({ elevation }) => Math.abs(elevation))!;

  let parts = 0;
  const pending = childrenOf(root).map((element): [XmlElement, Level] => [element, usual]);
  for (const [element, inherited] of pending) {
    const level = levels.get(element.attributes.level) ?? inherited;
    if (element.name === 'furnitureGroup') for (const child of childrenOf(element)) pending.push([child, level]);
    else parts += addTo(level, element);
    if (parts <= LIMITS.homeParts) continue;
    const limit = LIMITS.homeParts.toLocaleString('en');
    throw new InputError(`This home has more than ${limit} corners, walls, doors and windows, which is the limit.`);
  }
  const fileName = root.attributes.name?.split(/[\\/]/).at(-1);
  return { name: asName(fileName?.replace(/\.sh3[dx]$/i, '')), levels: [...levels.values()] };
}

const levelFrom = (element: XmlElement, root: XmlElement): Level => ({
  name: element === root ? '' : asName(element.attributes.name),
  elevation: metresIn(element, 'elevation', 0),
  height: metresIn(element, 'height', USUAL_HEIGHT),
  isViewable: element.attributes.viewable !== 'false',
  rooms: [],
  walls: [],
  fittings: [],
  stairs: [],
  labels: [],
});

/** Gives the number of parts that were added. */
function addTo(level: Level, element: XmlElement): number {
  const { name, attributes } = element;
  if (name === 'room') {
    const points = childrenOf(element, 'point');
    refuseMoreThan(LIMITS.corners, points, 'corners', 'A room of this home');
    const polygon = points.map((point) => pointIn(point));
    level.rooms.push({ name: asName(attributes.name), polygon, hasFloor: attributes.floorVisible !== 'false' });
    return points.length;
  }
  if (name === 'wall') {
    const pieces = wallsFrom(element);
    level.walls.push(...pieces);
    return pieces.length;
  }
  if (name === 'label') {
    const lines = (childrenOf(element, 'text')[0]?.text ?? '').split('\n', 3);
    level.labels.push({ text: asName(lines.join(' ')), at: pointIn(element) });
  } else if (name === 'doorOrWindow' || attributes.doorOrWindow === 'true') level.fittings.push(fittingFrom(element));
  else if (name === 'pieceOfFurniture') return addFurniture(level, element) ? 1 : 0;
  else return 0;
  return 1;
}

function addFurniture(level: Level, element: XmlElement): boolean {
  const words = wordsFor(element);
  const isStairs = element.attributes.staircaseCutOutShape !== undefined;
  if (!isStairs && !STAIRS.test(words) && !RAILING.test(words)) return false;
  const piece = pieceFrom(element);
  const { at, front, width, depth, height, elevation } = piece;
  if (isStairs || (!RAILING.test(words) && Math.min(width, depth) >= 0.5)) level.stairs.push(piece);
  else if (RAILING.test(words) && Math.min(width, depth) <= 0.3 && elevation < 1) {
    const line = segmentAround(at, width > depth ? rightOf(front) : front, Math.max(width, depth));
    level.walls.push({ ...line, thickness: Math.min(width, depth), height, isCurved: false });
  }
  return true;
}

const wordsFor = ({ attributes }: XmlElement) => `${asName(attributes.name)} ${asName(attributes.catalogId)}`;

function pieceFrom(element: XmlElement): Piece {
  const angle = numberIn(element, 'angle', 0);
  const size = (name: string) => clamp(metresIn(element, name), 0, 50);
  return {
    name: asName(element.attributes.name),
    words: wordsFor(element),
    at: pointIn(element),
    front: { x: -Math.sin(angle), y: Math.cos(angle) },
    width: size('width'),
    depth: size('depth'),
    height: size('height'),
    elevation: metresIn(element, 'elevation', 0),
    isVisible: element.attributes.visible !== 'false',
  };
}

/** A door's box includes its open leaf, and two shares of its depth say where in the box the wall is. */
function fittingFrom(element: XmlElement): Piece {
  const piece = pieceFrom(element);
  const share = clamp(numberIn(element, 'wallDistance', 0) + numberIn(element, 'wallThickness', 1) / 2, 0, 1);
  return { ...piece, at: plus(piece.at, piece.front, piece.depth * (share - 0.5)) };
}

function wallsFrom(element: XmlElement): HomeWall[] {
  const chord = { a: pointIn(element, 'Start'), b: pointIn(element, 'End') };
  const thickness = clamp(metresIn(element, 'thickness'), 0.01, 2);
  const height = Math.max(metresIn(element, 'height', USUAL_HEIGHT), metresIn(element, 'heightAtEnd', 0));
  const arc = clamp(numberIn(element, 'arcExtent', 0), -5, 5);
  const degrees = (arc * 180) / Math.PI;
  const count = Math.ceil(Math.abs(degrees) / DEGREES_PER_PIECE);
  if (lengthOf(chord) < 0.01) return [];
  if (Math.abs(degrees) < 1) return [{ ...chord, thickness, height, isCurved: false }];
  const centre = plus(middleOf(chord), rightOf(directionOf(chord)), lengthOf(chord) / 2 / Math.tan(arc / 2));
  const line = Array.from({ length: count + 1 }, (_, i) => turnedAbout(chord.a, centre, (degrees * i) / count));
  return segmentsOf(line).map((piece) => ({ ...piece, thickness, height, isCurved: true }));
}
