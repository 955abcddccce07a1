import { isolated } from './direction.ts';
import { AmbiguousInput, InputError } from './input-error.ts';
import { FOOT, INCH, type LengthUnit, plainLength, UNIT, unitNamed } from './length-units.ts';
import { listOf } from './words.ts';

export type Units = 'metric' | 'imperial';

/** To a tenth of a millimetre, which holds whole inches exactly. Adding 0 turns -0, which JSON loses, into 0. */
export const roundedLength = (metres: number): number => Math.round(metres * 1e4) / 1e4 + 0;

/** In metres. A number without a unit that comes to more than this was probably meant in a smaller one. */
const LONGEST_WALL = 50;
/** Readings outside this range are not offered. */
const OFFERED = { least: 0.2, most: 500 };

const BARE_UNIT = { metric: UNIT.m, imperial: UNIT.ft };
const LIKELY_UNITS = { metric: [UNIT.mm, UNIT.cm, UNIT.m], imperial: [UNIT.in, UNIT.ft, UNIT.mm] };

/** The unit of a bare number that follows, as in "3m50" or "11' 6". */
const NEXT_UNIT = new Map<LengthUnit, LengthUnit>([
  [UNIT.m, UNIT.cm],
  [UNIT.ft, UNIT.in],
]);

const NUMBER = String.raw`[1-9]\d{0,2}(?:[ .,]\d{3})+(?:[.,]\d+)?(?![.,])|\d+(?:[.,]\d*)?|[.,]\d+`;
const UNIT_WORD = String.raw`\p{L}[\p{L}\p{M}]*(?:[ ."'-]\p{L}[\p{L}\p{M}]*)*[.']?|['"]`;
/** A number, a fraction or both, and then perhaps a unit. */
const TERM = new RegExp(
  String.raw`(?:(${NUMBER})(?![\d/]))?[\s-]*(?:(\d+)/([1-9]\d*))?\s*(${UNIT_WORD})?[\s,-]*`,
  'uy',
);
const ONE_TERM = new RegExp(String.raw`^-?[\d\s.,/]+(${UNIT_WORD})?$`, 'u');
const TIMES = /[x×*хχ✕✖⨯]|by|(?<=[\d\s])(?:на|في|در|על|par|por|per|mal)(?=[\d\s])/;

/** Nobody measures a room in thousandths of a centimetre, so "1,200 cm" has a thousands separator. */
function numberIn(digits: string, unit: LengthUnit): number {
  const isWhole = unit.metres <= UNIT.cm.metres && /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(digits);
  if (isWhole) return Number(digits.replace(/\D/g, ''));
  const isRepeated = /([.,]).*\1\d*$/.test(digits);
  return isRepeated ? Number.NaN : Number(digits.replace(/ |[.,](?=.*[.,])/g, '').replace(',', '.'));
}

/** Null if the plain text is no length. `bare` is the unit of a number that has none. */
function metresIn(plain: string, bare: LengthUnit): number | null {
  const sign = plain.startsWith('-') ? -1 : 1;
  let next: LengthUnit | undefined = bare;
  let last = Infinity;
  let total = 0;
  TERM.lastIndex = sign < 0 ? 1 : 0;
  do {
    const [, whole, numerator, denominator, word] = TERM.exec(plain) ?? [];
    const unit: LengthUnit | null | undefined = word ? unitNamed(word) : next;
    if ((!whole && !numerator) || !unit || unit.metres >= last) return null;
    total += (numberIn(whole ?? '0', unit) + Number(numerator ?? 0) / Number(denominator ?? 1)) * unit.metres;
    [last, next] = [unit.metres, word ? NEXT_UNIT.get(unit) : undefined];
  } while (TERM.lastIndex < plain.length);
  return Number.isFinite(total) ? roundedLength(sign * total) : null;
}

const isBare = (plain: string): boolean => /^-?[\d\s.,/]+$/.test(plain);

/** The unit of a length that is one number and one unit. */
function soleUnit(plain: string): LengthUnit | null {
  const word = ONE_TERM.exec(plain)?.[1];
  return word ? unitNamed(word) : null;
}

/** Reads lengths that were typed together, or asks which unit those without one are in. */
function readLengths(typed: string, sides: string[], units: Units, longest: number): number[] {
  const bare = soleUnit(sides.at(-1)!) ?? BARE_UNIT[units];
  const lengths = sides.map((side) => {
    const metres = metresIn(side, bare);
    if (metres !== null) return metres;
    const examples = units === 'metric' ? '3.5 m or 350 cm' : `11' 6" or 11.5 ft`;
    const what = sides.length > 1 ? 'size' : 'length';
    throw new InputError(`${typed ? `“${isolated(typed)}” is not a ${what}` : 'Type a length'}: try ${examples}.`);
  });
  const unnamed = soleUnit(sides.at(-1)!) ? [] : sides.filter(isBare);
  const reach = (unit: LengthUnit) => Math.max(0, ...unnamed.map((side) => Math.abs(metresIn(side, unit) ?? 0)));
  // In "90 cm x 20", the first unit may or may not hold for both.
  const earlier = soleUnit(sides[0]!) ?? bare;
  if (unnamed.length === 0 || (reach(bare) <= longest && earlier === bare)) return lengths;

  const isLikely = (unit: LengthUnit) =>
    reach(unit) >= OFFERED.least && reach(unit) <= (unit === bare ? OFFERED.most : longest);
  const likely = [...new Set([earlier, ...LIKELY_UNITS[units]])].filter(isLikely).sort((a, b) => a.metres - b.metres);
  const readingIn = ({ sign }: LengthUnit) =>
    sides.map((side) => (isBare(side) ? `${side} ${sign}` : side)).join(' × ');
  const offered = likely.length > 0 ? likely : [bare];
  const names = offered.map(({ plural }) => plural);
  throw new AmbiguousInput(`Did you mean ${listOf(names, 'or')}?`, offered.map(readingIn));
}

/**
 * Reads a length as people write it, into metres. A bare number is in metres or in feet, as the plan is, unless that
 * makes it more than `longest` metres: then its unit is asked for.
 */
export const parseLength = (text: string, units: Units, longest = LONGEST_WALL): number =>
  readLengths(text.trim(), [plainLength(text)], units, longest)[0]!;

/** Reads "4 x 3,5 m" into a width and a depth. A unit that is given only at the end holds for both. */
export function parseSize(text: string, units: Units): [number, number] {
  const sides = plainLength(text)
    .split(TIMES)
    .map((side) => side.trim());
  if (sides.length !== 2 || sides.includes('')) throw new InputError('Type a width and a depth, such as 4 x 3.5.');
  return readLengths(text.trim(), sides, units, LONGEST_WALL) as [number, number];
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
