// Before version 5.3, Sweet Home 3D saved only its Java objects. Their fields have the names that Home.xml later took.

import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { InputError } from '../../text/input-error.ts';
import { LIMITS } from '../limits.ts';
import { JavaObject, type JavaValue, readJavaStream } from './java-stream.ts';

/** Where Java's lists keep their items, if not beside their fields: a view's list, and a wrapped array. */
const LIST_FIELDS = ['c', 'a'];
const MOST_WRAPPINGS = 5;
/** Each version added a list, and kept the older ones in a form that older versions can open. */
const FURNITURE_FIELDS = ['furnitureWithGroups', 'furnitureWithDoorsAndWindows', 'furniture'];

function itemsOf(list: JavaValue | undefined, wrappings = MOST_WRAPPINGS): JavaValue[] {
  if (Array.isArray(list)) return list;
  if (!(list instanceof JavaObject) || wrappings === 0) return [];
  const inner = LIST_FIELDS.find((name) => list.fields.has(name));
  return inner ? itemsOf(list.fields.get(inner), wrappings - 1) : list.extras;
}

/** A number in its fewest digits, as Home.xml has it, so that both forms of a home give one plan. */
function asText(value: JavaValue | undefined): string | undefined {
  const plain = value instanceof JavaObject ? value.fields.get('value') : value;
  if (typeof plain === 'object' || plain === undefined) return undefined;
  if (typeof plain !== 'number') return String(plain);
  const digits = [6, 7, 8].find((tried) => Math.fround(Number(plain.toPrecision(tried))) === plain);
  return plain.toPrecision(digits ?? 9);
}

/** What Home.xml would say of the home in a `Home` entry, or an `InputError`. */
export function oldHomeAsXml(bytes: Uint8Array): XmlElement {
  const home = readJavaStream(bytes);
  if (!(home instanceof JavaObject) || !home.fields.has('walls'))
    throw new InputError('This zip archive is not a Sweet Home 3D file: its Home is no home.');

  // One list can be referred to many times over, or from within itself, so all that is visited is counted.
  let visited = 0;
  const count = (more: number) => {
    visited += more;
    if (visited > LIMITS.oldHomeValues) throw new InputError('This home holds too many things to import.');
  };
  const partsOf = (owner: JavaObject, field: string) => {
    const items = itemsOf(owner.fields.get(field));
    count(items.length);
    return items.filter((item) => item instanceof JavaObject);
  };
  const levels = partsOf(home, 'levels');
  const levelIds = new Map<unknown, string>(levels.map((level, at) => [level, `level-${at}`]));

  const element = (name: string, part: JavaObject, children: XmlElement['children'] = []) => {
    count(part.fields.size);
    const texts = [...part.fields].map(([field, value]) => [field, asText(value)]);
    const ids = Object.entries({ id: levelIds.get(part), level: levelIds.get(part.fields.get('level')) });
    return new XmlElement(
      name,
      Object.fromEntries([...texts, ...ids].filter(([, text]) => text !== undefined)),
      children,
    );
  };
  const corners = (room: JavaObject) => {
    const points = itemsOf(room.fields.get('points'));
    count(points.length * 10);
    return points.map((point) => {
      const [x = '', y = ''] = itemsOf(point).slice(0, 2).map(asText);
      return new XmlElement('point', { x, y });
    });
  };
  const words = (label: JavaObject) => new XmlElement('text', {}, [new XmlText(asText(label.fields.get('text')))]);

  const newest = FURNITURE_FIELDS.find((field) => home.fields.get(field)) ?? 'furniture';
  const pieces = new Set(partsOf(home, newest));
  for (const group of pieces)
    for (const piece of partsOf(group, 'furniture')) {
      piece.fields.set('level', piece.fields.get('level') ?? group.fields.get('level') ?? null);
      pieces.add(piece);
    }

  return element('home', home, [
    ...levels.map((level) => element('level', level)),
    ...[...pieces].flatMap((piece) => (piece.fields.has('furniture') ? [] : element('pieceOfFurniture', piece))),
    ...partsOf(home, 'walls').map((wall) => element('wall', wall)),
    ...partsOf(home, 'rooms').map((room) => element('room', room, corners(room))),
    ...partsOf(home, 'labels').map((label) => element('label', label, [words(label)])),
  ]);
}
