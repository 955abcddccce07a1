import { expect, test } from 'vitest';
import { formatMinutes, MINUTES_A_DAY, parseMinutes, parseTime, timeAt } from '../../src/text/times.ts';

test.each([
  ['07:00', ['7', '07', '7am', '7 a.m.', '700', '0700', "7 o'clock", '7h', '٧']],
  ['07:30', ['7.30', '7:30', '7,30', '730', '7h30', '7 h 30', '7 30', '07:30:00', '７：３０', '۷:۳۰', '7時30分']],
  ['19:30', ['7:30 pm', '7.30PM', '730p', '1930', '19.30 Uhr', '19:30 pm', '1930 hrs']],
  ['12:00', ['noon', 'Midday', '12', '12 pm', '12 noon']],
  ['00:00', ['24:00', '2400', '24', '0', 'midnight', '12 am']],
  ['00:30', ['12:30 am', '0030', '0.30']],
  ['23:00', ['23', '11pm']],
])('%s as people type it', (time, texts) => {
  expect(texts.map(parseTime)).toEqual(texts.map(() => time));
});

test('what is no time is refused, with the cause', () => {
  for (const text of ['', 'soon', '7.5', '7:3', '-7', '7:30:15', '12345', '7-9'])
    expect(() => parseTime(text), text).toThrow('Type a time');
  for (const text of ['25', '24:01', '99:00']) expect(() => parseTime(text), text).toThrow('00:00 to 24:00');
  expect(() => parseTime('7:60')).toThrow('00 to 59');
  expect(() => parseTime('19:30 am')).toThrow(expect.objectContaining({ readings: ['07:30', '19:30'] }));
});

test.each([
  [45, ['45', '45 min', '45m', '45 Minutes', '٤٥', '0:45', '45 min.']],
  [120, ['2 hours', '2h', '2 hrs', '2:00']],
  [90, ['1h30', '1.5 h', '1,5 hours', '1½ hours', '1 hour and 30 minutes', '1:30']],
  [30, ['half an hour']],
  [60, ['an hour']],
  [1440, ['1 day', '24 hours', '1,440']],
])('%i minutes as people say it', (minutes, texts) => {
  expect(texts.map(parseMinutes)).toEqual(texts.map(() => minutes));
});

test('what is no length of time is refused', () => {
  for (const text of ['', 'long', '-5', '5 weeks', 'h']) expect(() => parseMinutes(text), text).toThrow('such as');
  for (const text of ['0', '8 days']) expect(() => parseMinutes(text), text).toThrow('1 minute to 7 days');
  expect(() => parseMinutes('1.30 h')).toThrow(
    expect.objectContaining({ readings: ['1 hour 30 minutes', '1 hour 18 minutes'] }),
  );
});

test('whatever is written is read back', () => {
  for (let minute = 0; minute < MINUTES_A_DAY; minute++) expect(parseTime(timeAt(minute))).toBe(timeAt(minute));
  for (let minutes = 1; minutes <= 7 * MINUTES_A_DAY; minutes += 7)
    expect(parseMinutes(formatMinutes(minutes))).toBe(minutes);
});
