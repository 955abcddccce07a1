import type { Device } from './plan.ts';

/** What a device is made to be put in, or on. */
export type Mount = 'room' | 'outdoors' | 'bed' | 'appliance' | 'cupboard' | 'door';

/** An entry of the catalogue. Its price is a guess at a shop's, in euros. */
export interface ListedDevice extends Omit<Device, 'price'> {
  euros: number;
  mount: Mount;
  /** A class of device, where any make will do. Its figures are those to look for. */
  isGeneric?: boolean;
  /** Follows what it watches in the name of a sensor, where its kind's word would mislead. */
  suffix?: string;
  /** The least and the most, in seconds, that its clearing time can be set to. */
  adjustable?: readonly [number, number];
  /** What the device calls its clearing time. */
  setting?: string;
  /** The page that it, and any figure not listed as `unconfirmed`, was checked against. */
  source?: string;
  /** The figures that its source does not bear out. */
  unconfirmed?: readonly ('clearing time' | 'view')[];
}

const zigbee = (model: string) => `https://www.zigbee2mqtt.io/devices/${model}.html`;

/** Generic classes first. A new candidate is the first of its kind and mount that no pet there would set off. */
export const CATALOGUE: readonly ListedDevice[] = [
  {
    id: 'motion-sensor',
    name: 'Motion sensor',
    kind: 'motion',
    mount: 'room',
    isGeneric: true,
    euros: 15,
    clearsAfter: 30,
    range: 6,
    angle: 110,
  },
  {
    id: 'presence-radar',
    name: 'Presence radar',
    kind: 'presence',
    mount: 'room',
    isGeneric: true,
    euros: 45,
    clearsAfter: 15,
    range: 6,
    angle: 120,
  },
  {
    id: 'pressure-mat',
    name: 'Bed or chair mat',
    kind: 'presence',
    mount: 'bed',
    isGeneric: true,
    suffix: 'mat',
    euros: 35,
    clearsAfter: 3,
  },
  { id: 'door-contact', name: 'Door contact', kind: 'contact', mount: 'door', isGeneric: true, euros: 12 },
  {
    id: 'metering-plug',
    name: 'Metering plug',
    kind: 'motion',
    mount: 'appliance',
    isGeneric: true,
    suffix: 'plug',
    euros: 14,
    polledEvery: 60,
    ignoresPets: true,
    source: zigbee('TS011F_plug_3'),
  },
  {
    id: 'cupboard-contact',
    name: 'Fridge or cupboard contact',
    kind: 'motion',
    mount: 'cupboard',
    isGeneric: true,
    suffix: 'contact',
    euros: 12,
    ignoresPets: true,
  },
  {
    id: 'pet-proof-motion-sensor',
    name: 'Pet-proof motion sensor',
    kind: 'motion',
    mount: 'room',
    isGeneric: true,
    euros: 35,
    clearsAfter: 30,
    range: 10,
    angle: 90,
    ignoresPets: true,
  },
  {
    id: 'outdoor-motion-sensor',
    name: 'Outdoor motion sensor',
    kind: 'motion',
    mount: 'outdoors',
    isGeneric: true,
    euros: 50,
    clearsAfter: 30,
    range: 10,
    angle: 120,
  },

  {
    id: 'hue-motion',
    name: 'Philips Hue motion sensor',
    kind: 'motion',
    mount: 'room',
    euros: 45,
    clearsAfter: 10,
    adjustable: [10, 65_535],
    setting: 'Occupancy timeout',
    source: zigbee('9290012607'),
  },
  {
    id: 'ikea-vallhorn',
    name: 'IKEA Vallhorn',
    kind: 'motion',
    mount: 'room',
    euros: 9,
    clearsAfter: 20,
    source: zigbee('E2134'),
    unconfirmed: ['clearing time'],
  },
  {
    id: 'ikea-tradfri-motion',
    name: 'IKEA Trådfri motion sensor',
    kind: 'motion',
    mount: 'room',
    euros: 15,
    clearsAfter: 180,
    source: zigbee('E1525_E1745'),
  },
  {
    id: 'aqara-p1',
    name: 'Aqara Motion Sensor P1',
    kind: 'motion',
    mount: 'room',
    euros: 25,
    clearsAfter: 10,
    adjustable: [2, 65_535],
    setting: 'Detection interval',
    source: zigbee('RTCGQ14LM'),
  },
  {
    id: 'sonoff-snzb-03p',
    name: 'Sonoff SNZB-03P',
    kind: 'motion',
    mount: 'room',
    euros: 13,
    clearsAfter: 5,
    adjustable: [5, 60],
    setting: 'Motion timeout',
    range: 6,
    angle: 110,
    source: zigbee('SNZB-03P'),
    unconfirmed: ['view'],
  },
  {
    id: 'sonoff-snzb-03',
    name: 'Sonoff SNZB-03',
    kind: 'motion',
    mount: 'room',
    euros: 10,
    clearsAfter: 60,
    range: 6,
    angle: 110,
    source: zigbee('SNZB-03'),
    unconfirmed: ['clearing time', 'view'],
  },
  {
    id: 'aqara-fp300',
    name: 'Aqara FP300',
    kind: 'presence',
    mount: 'room',
    euros: 50,
    clearsAfter: 10,
    adjustable: [10, 300],
    setting: 'Absence delay timer',
    source: zigbee('PS-S04D'),
  },
  {
    id: 'everything-presence-lite',
    name: 'Everything Presence Lite',
    kind: 'presence',
    mount: 'room',
    euros: 38,
    clearsAfter: 15,
    adjustable: [0, 600],
    setting: 'Occupancy Off Delay',
    range: 6,
    source: 'https://github.com/EverythingSmartHome/everything-presence-lite',
  },
  {
    id: 'ld2410',
    name: 'LD2410 radar with ESPHome',
    kind: 'presence',
    mount: 'room',
    euros: 15,
    clearsAfter: 5,
    range: 4.5,
    source: 'https://github.com/esphome/esphome-docs',
  },
  {
    id: 'aqara-door',
    name: 'Aqara Door and Window Sensor',
    kind: 'contact',
    mount: 'door',
    euros: 18,
    source: zigbee('MCCGQ11LM'),
  },
  {
    id: 'sonoff-snzb-04',
    name: 'Sonoff SNZB-04',
    kind: 'contact',
    mount: 'door',
    euros: 10,
    source: zigbee('SNZB-04'),
  },
];
