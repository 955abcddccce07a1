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

/** Rough fixed rates, good for a guide price and for nothing else. */
const PER_EURO: Record<string, number> = {
  AED: 4,
  AUD: 1.7,
  BRL: 6,
  CAD: 1.5,
  CHF: 0.95,
  CNY: 8,
  CZK: 25,
  DKK: 7.5,
  EUR: 1,
  GBP: 0.85,
  HKD: 8.5,
  HUF: 400,
  IDR: 18_000,
  ILS: 4,
  INR: 95,
  JPY: 165,
  KRW: 1500,
  MXN: 21,
  MYR: 5,
  NOK: 11.5,
  NZD: 1.9,
  PHP: 63,
  PLN: 4.3,
  RON: 5,
  RUB: 100,
  SAR: 4.1,
  SEK: 11,
  SGD: 1.5,
  THB: 37,
  TRY: 45,
  TWD: 35,
  UAH: 46,
  USD: 1.1,
  VND: 28_000,
  ZAR: 20,
};

export const hasRate = (currency: string): boolean => currency in PER_EURO;

/** A price in euros as a round figure in a currency. Where there is no rate the figure stays as it is. */
export function roughlyIn(currency: string, euros: number): number {
  const amount = euros * (PER_EURO[currency] ?? 1);
  return Math.min(amount < 100 ? Math.round(amount) : Number(amount.toPrecision(2)), MAX_PRICE);
}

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
