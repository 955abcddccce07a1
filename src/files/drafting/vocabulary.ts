// Names are in the language of whoever drew the home. These only tip a guess that is then put up for review.

const anyOf = (words: string) => new RegExp(words.trim().split(/\s+/).join('|'), 'iu');

/** Only the whole name counts: a "Roof terrace" is somewhere to go. */
export const ROOF = new RegExp(
  `^(?:(?:false|flat|drop|faux|falso)[ -])?(?:${
    anyOf(`roofs? roofing ceilings? toits? toiture plafond dach decke techo tejado cubierta tetto soffitto telhado
      teto dak tak strecha střecha крыша кровля потолок 屋顶 屋頂 吊顶 天花板 屋根 天井`).source
  })[\\s#\\d]*$`,
  'iu',
);

export const BALCONY = anyOf('balc[oó] balkon loggia varanda балкон лоджия 阳台 陽台 バルコニー ベランダ');

export const OUTDOORS = anyOf(`${BALCONY.source} terra[scçz] patio \\byard backyard ^garden$ ^garten$ ^jard[ií][nm]$
  giardino ^tuin$ lawn driveway \\bdeck\\b терраса 露台 花园 庭`);

export const BEDROOM = anyOf('bedroom chambre schlaf dormit quarto slaap sovrum sypial letto спальн 卧 臥 寝室');

export const STAIRS = anyOf(
  'stair escalier treppe escalera escada \\bscala\\b \\btrap\\b schody лестниц 楼梯 樓梯 階段',
);

export const RAILING = anyOf('railing balustr banister fence garde-corps rambarde clôture geländer zaun barand 栏杆');

export const DOOR = anyOf('(?<!in|out)door \\bport[ea]\\b tür puerta deur dörr drzwi двер 门 門 ドア');

export const WINDOW = anyOf('window fen[eê]tre fenster ventana finestra janela raam fönster okno окно 窗 窓');

export const FIXED = anyOf('fixed \\bfixe\\b \\bfest \\bfij[ao] \\bfiss[ao] \\bfix[ao]\\b глух 固定');

/** Such as "12.5 m²", "3,20 x 4,10" or 11' 6". A bare whole number may be part of a name, as in "Bedroom 2". */
const UNIT = String.raw`(?:sq\.? ?(?:ft|m)|[cm]?m|ft|in|qm|[см]?м|平方米|平米|平|米|㎡|['"′″])[²2]?(?!\p{L})`;
const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
const SIZE = `${FIGURE} ?(?:${UNIT})? ?[x×*] ?${FIGURE}(?: ?${UNIT})?`;
const SYMBOL = String.raw`(?<!\p{L})\p{L} ?[=:] ?`;
const MEASUREMENT = new RegExp(`(?:${SYMBOL})?(?:${SIZE}|${FIGURE} ?${UNIT}|\\d+[.,]\\d+)`, 'giu');

export const withoutMeasurements = (text: string) =>
  text
    .replace(MEASUREMENT, ' ')
    .replace(/[(（]\s*[)）]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s,:;–-]+|[\s,:;–-]+$/g, '');
