import { InputError } from './input-error.ts';

export type Units = 'metric' | 'imperial';

/** To a tenth of a millimetre, which holds whole inches exactly. Adding 0 turns -0, which JSON loses, into 0. */
export const roundedLength = (metres: number): number => Math.round(metres * 1e4) / 1e4 + 0;

const INCH = 0.0254;
const FOOT = 12 * INCH;

/** `rest` is the unit of a bare number that follows, as in "3m50" or "11' 6". */
const UNITS: { spelling: RegExp; metres: number; rest?: number }[] = [
  { spelling: /^(mm|millimet(re|er)s?)$/, metres: 0.001 },
  { spelling: /^(cm|centimet(re|er)s?)$/, metres: 0.01 },
  { spelling: /^(m|met(re|er)s?)$/, metres: 1, rest: 0.01 },
  { spelling: /^('|ft\.?|foot|feet)$/, metres: FOOT, rest: INCH },
  { spelling: /^("|in\.?|inch(es)?)$/, metres: INCH },
];

/** A number, a fraction or both, and then perhaps a unit. */
const TERM = /(?:(\d+(?:[.,]\d*)?|[.,]\d+)(?![\d/]))?[\s-]*(?:(\d+)\/([1-9]\d*))?\s*([a-z]+\.?|['"])?[\s,-]*/y;

const plainText = (text: string) =>
  text
    .replace(/[¼-¾⅛-⅞]/g, ' $&')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[’‘′`]/g, "'")
    .replace(/[”“]|''/g, '"')
    .replace(/⁄/g, '/')
    .replace(/−/g, '-')
    .trim();

/** Reads a length as people write it, into metres. A bare number is in metres or in feet, as the plan is. */
export function parseLength(text: string, units: Units): number {
  const examples = units === 'metric' ? '3.5 m or 350 cm' : `11' 6" or 11.5 ft`;
  const refusal = new InputError(
    `${text.trim() ? `“${text.trim()}” is not a length` : 'Type a length'}: try ${examples}.`,
  );
  const plain = plainText(text);
  const sign = plain.startsWith('-') ? -1 : 1;
  let bareUnit: number | undefined = units === 'metric' ? 1 : FOOT;
  let lastUnit = Infinity;
  let total = 0;
  TERM.lastIndex = sign < 0 ? 1 : 0;
  do {
    const [, whole, numerator, denominator, spelled] = TERM.exec(plain) ?? [];
    const unit = UNITS.find(({ spelling }) => spelling.test(spelled ?? ''));
    const metres: number | undefined = spelled ? unit?.metres : bareUnit;
    if ((!whole && !numerator) || !metres || metres >= lastUnit) throw refusal;
    // Nobody measures a room in thousandths of a millimetre, so "3,500 mm" has a thousands separator.
    const digits = metres === 0.001 ? whole?.replace(/[.,](?=\d{3}$)/, '') : whole;
    total += (Number(digits?.replace(',', '.') ?? 0) + Number(numerator ?? 0) / Number(denominator ?? 1)) * metres;
    [lastUnit, bareUnit] = [metres, unit?.rest];
  } while (TERM.lastIndex < plain.length);
  return roundedLength(sign * total);
}

/** Reads "4 x 3,5 m" into a width and a depth. A unit that is given only at the end holds for both. */
export function parseSize(text: string, units: Units): [number, number] {
  const [width, depth, ...more] = text.split(/[x×*]|by/i);
  if (!width || !depth || more.length > 0) throw new InputError('Type a width and a depth, such as 4 x 3.5.');
  const sharedUnit = /^[\d\s.,]+$/.test(width) ? (/^[\d\s.,]+(\D+)$/.exec(depth)?.[1] ?? '') : '';
  return [parseLength(width + sharedUnit, units), parseLength(depth, units)];
}

/** "3.5 m" to the centimetre, or "11′ 6″" to the quarter inch. */
export function formatLength(metres: number, units: Units): string {
  if (units === 'metric') return `${Number(metres.toFixed(2))} m`;
  const quarters = Math.round((Math.abs(metres) / INCH) * 4);
  const feet = Math.floor(quarters / 48);
  const inches = `${Math.floor((quarters % 48) / 4)}${['', '¼', '½', '¾'][quarters % 4]}″`;
  const sign = metres < 0 && quarters > 0 ? '-' : '';
  return sign + (feet === 0 ? inches : quarters % 48 === 0 ? `${feet}′` : `${feet}′ ${inches}`);
}

export const formatArea = (squareMetres: number, units: Units): string =>
  units === 'metric' ? `${Number(squareMetres.toFixed(1))} m²` : `${Math.round(squareMetres / FOOT ** 2)} sq ft`;
