import { plainDigits } from './numbers.ts';

export const INCH = 0.0254;
export const FOOT = 12 * INCH;

export interface LengthUnit {
  /** As `Intl` knows it. */
  id: string;
  sign: string;
  plural: string;
  metres: number;
  /** English, and everyday words that `Intl` lacks. */
  spelling: RegExp;
}

export const UNIT = {
  mm: {
    id: 'millimeter',
    sign: 'mm',
    plural: 'millimetres',
    metres: 0.001,
    spelling: /^(mm|millimet(re|er)s?|ミリ|밀리|مم|ملم)$/,
  },
  cm: {
    id: 'centimeter',
    sign: 'cm',
    plural: 'centimetres',
    metres: 0.01,
    spelling: /^(cm|centimet(re|er)s?|センチ|센티|公分|سم|سانت)$/,
  },
  m: { id: 'meter', sign: 'm', plural: 'metres', metres: 1, spelling: /^(m|met(re|er)s?|公尺|م|מ)$/ },
  in: { id: 'inch', sign: 'in', plural: 'inches', metres: INCH, spelling: /^("|in|inch(es)?)$/ },
  ft: { id: 'foot', sign: 'ft', plural: 'feet', metres: FOOT, spelling: /^('|ft|foot|feet)$/ },
} satisfies Record<string, LengthUnit>;

/** In lower case, with plain digits and straight quotes. */
export const plainLength = (text: string): string =>
  plainDigits(text.replace(/[¼-¾⅛-⅞]/g, ' $&'))
    .toLowerCase()
    .replace(/[’‘′`׳]/g, "'")
    .replace(/[”“״]|''/g, '"')
    .replace(/⁄/g, '/');

const LANGUAGES = 'ar bg bn de el es fa fr he hi it ja ko nl pl pt ru sr ta th tr uk ur vi zh zh-Hant'.split(' ');

/** Abbreviations are written with and without their dots and marks. */
const keyOf = (word: string) => word.replace(/[."']/g, '').replace(/\s/g, ' ');

let foreignUnits: Map<string, LengthUnit | null> | undefined;

/** A word that means different units in different languages maps to null. */
function unitsInOtherLanguages(): Map<string, LengthUnit | null> {
  const units = new Map<string, LengthUnit | null>();
  for (const unit of Object.values(UNIT))
    for (const language of LANGUAGES)
      for (const unitDisplay of ['short', 'long'] as const) {
        const format = new Intl.NumberFormat(language, { style: 'unit', unit: unit.id, unitDisplay });
        // These counts bring out the plural forms.
        for (const parts of [1, 3, 5, 1.5].map((count) => format.formatToParts(count))) {
          const word = keyOf(plainLength(parts.find(({ type }) => type === 'unit')?.value ?? ''));
          if (word) units.set(word, units.has(word) && units.get(word) !== unit ? null : unit);
        }
      }
  return units;
}

/** The unit that a word of `plainLength` text names, in any of the larger languages. */
export function unitNamed(word: string): LengthUnit | null {
  const usual = Object.values(UNIT).find(({ spelling }) => spelling.test(keyOf(word) || word));
  if (usual) return usual;
  foreignUnits ??= unitsInOtherLanguages();
  return foreignUnits.get(keyOf(word)) ?? null;
}
