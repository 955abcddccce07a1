import { sumOf } from '../collections/lists.ts';
import { InputError } from './input-error.ts';
import { plainDigits } from './numbers.ts';

const MAX_PRICE = 1_000_000;

export function formatMoney(amount: number, currency: string): string {
  const digits = Number.isInteger(amount) ? 0 : 2;
  const style = { style: 'currency', currency, minimumFractionDigits: digits, maximumFractionDigits: digits } as const;
  return new Intl.NumberFormat('en', style).format(amount);
}

/** Adds prices in whole cents, so that 0.1 and 0.2 make 0.3. */
export const totalPrice = (items: readonly { price: number }[]): number =>
  sumOf(items, ({ price }) => Math.round(price * 100)) / 100;

/** Not any word will do, as some multiply: "5万" and "5 тыс" are not 5. */
const CURRENCY_WORD =
  'kr|zł|Kč|Ft|lei|euros?|円|元|圓|원|руб|р|грн|лв|ש["״]ח|ریال|ريال|تومان|درهم|دينار|جنيه|ر\\.س|د\\.إ|रु|रुपये|บาท';
const CURRENCY_SIGN = new RegExp(
  String.raw`^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3,4}|(?:Cg|Rs|kr|रु)\.?)|(?:\p{Sc}|[A-Z]{3}|(?:${CURRENCY_WORD})\.?)$`,
  'gu',
);
/** In India, all groups but the last have two digits. */
const AMOUNT =
  /^(?<whole>\d*|[1-9]\d{0,2}(?<group>[.,'’])(?:\d{2}\k<group>)*\d{3}(?:\k<group>\d{3})*)(?:(?<point>[.,])(?<cents>\d{1,2}))?$/;

/** Reads a price as people write it: `12.50`, `12,50`, `€ 1.299,00`, `1,299`. A mark before three digits groups them. */
export function parsePrice(text: string): number {
  const bare = plainDigits(text).replace(/\s/g, '').replace(CURRENCY_SIGN, '');
  if (bare.startsWith('-')) throw new InputError('A price cannot be negative.');
  const parts = AMOUNT.exec(bare)?.groups;
  if (!parts || bare === '' || (parts.point && parts.point === parts.group)) {
    throw new InputError('A price is a number with at most two decimals, such as 24.99 or 24,99.');
  }
  const price = Number(`0${parts.whole!.replace(/\D/g, '')}.${parts.cents ?? '0'}`);
  if (price > MAX_PRICE) throw new InputError(`A price can be at most ${MAX_PRICE.toLocaleString('en')}.`);
  return price;
}
