import { describe, expect, test } from 'vitest';
import { copyItems, paste } from '../../../src/plan/edits/clipboard.ts';
import { deleteItems } from '../../../src/plan/edits/delete.ts';
import { addDevice, setCurrency, setDevice, setKind } from '../../../src/plan/edits/devices.ts';
import { joinPlaces, setDoorKind } from '../../../src/plan/edits/doors.ts';
import { rename } from '../../../src/plan/edits/draft.ts';
import { mergeRooms } from '../../../src/plan/edits/merge.ts';
import { addRoom, addZone, setOutdoor } from '../../../src/plan/edits/rooms.ts';
import {
  addAreaSensor,
  addDoorSensor,
  addUsualCandidates,
  moveDoorSensor,
  placeAreaSensor,
  setPets,
  withCandidates,
} from '../../../src/plan/edits/sensors.ts';
import { splitRoom } from '../../../src/plan/edits/split.ts';
import { namesOf } from '../../../src/plan/names.ts';
import { wishFault } from '../../../src/plan/wishes.ts';
import { after, at, box, terrace } from '../../support/homes.ts';

const names = (plan) => plan.sensors.map(({ id }) => namesOf(plan).sensor(id));
const named = (plan, name) => plan.sensors[names(plan).indexOf(name)];
const room = (id) => [{ kind: 'room', id }];

/** The terrace with a front door and its usual candidates. */
const home = (recipe = (_draft) => {}) =>
  after(terrace(), (draft) => {
    joinPlaces(draft, 'Hall', 'outside');
    addUsualCandidates(draft);
    recipe(draft);
  });

describe('candidates', () => {
  test('each room gets two, and only an outer door a contact', () => {
    expect(names(home())).toEqual([
      'Hall motion',
      'Hall presence',
      'Kitchen motion',
      'Kitchen presence',
      'Den motion',
      'Den presence',
      'Hall–Outside door contact',
    ]);
    expect(home(addUsualCandidates).sensors).toHaveLength(7);
  });

  test('an ideal plan gets ideal ones, at its own prices', () => {
    const plan = after(terrace(), (draft) => {
      addAreaSensor(draft, 'occupancy', ['Hall']);
      draft.sensors[0].price = 1;
      withCandidates(draft, 'Den');
      withCandidates(draft, joinPlaces(draft, 'Hall', 'outside'));
    });
    expect(plan.sensors.map(({ kind, price }) => `${kind} ${price}`)).toEqual(['occupancy 1', 'occupancy 1', 'beam 1']);
  });

  const zoned = (touch = {}) =>
    home((draft) => {
      withCandidates(draft, addZone(draft, 'Den'));
      Object.assign(draft.sensors.at(-1), touch);
    });
  const called = (plan, name) => after(plan, (draft) => rename(draft, { kind: 'zone', id: plan.zones[0].id }, name));

  test("a zone's follows its name", () => {
    const bed = called(zoned(), 'Bed');
    expect(named(bed, 'Bed mat')).toMatchObject({ kind: 'presence', price: 35, clearsAfter: 3 });
    expect(named(called(bed, 'Kettle'), 'Kettle plug')).toMatchObject({
      id: bed.sensors.at(-1).id,
      kind: 'motion',
      polledEvery: 60,
    });
  });

  test.each([{ price: 31 }, { name: 'Mine' }, { use: 'always' }, { clearsAfter: 9 }, { entity: 'a' }])(
    'but not once it was given %j',
    (touch) => {
      const plan = zoned(touch);
      expect(called(plan, 'Bed').sensors).toEqual(plan.sensors);
    },
  );

  test("a room's follow it outdoors, and make way for a pet", () => {
    const inDen = (plan) => plan.sensors.filter(({ covers }) => covers?.[0] === 'Den').map(({ device }) => device);
    expect(inDen(home((draft) => setOutdoor(draft, 'Den', true)))).toEqual(['outdoor-motion-sensor']);
    expect(inDen(home((draft) => setPets(draft, ['Den'])))).toEqual(['pet-proof-motion-sensor', 'presence-radar']);
  });

  test('the Sensor tool places the waiting candidate before it adds a twin', () => {
    const place = (draft) => placeAreaSensor(draft, 'motion', ['Den'], at(9, 1));
    expect(named(home(place), 'Den motion').at).toEqual(at(9, 1));
    expect([home(place), after(home(place), place)].map(({ sensors }) => sensors.length)).toEqual([7, 8]);
  });
});

describe('devices', () => {
  test('choosing one replaces the kind, figures and price, and keeps the rest', () => {
    const kept = { name: 'Lamp', entity: 'a', glimpses: ['Den'], use: 'always' };
    const plan = home((draft) => setDevice(draft, Object.assign(draft.sensors[0], kept).id, 'aqara-fp300'));
    expect(plan.sensors[0]).toStrictEqual({
      ...kept,
      id: expect.any(String),
      covers: ['Hall'],
      kind: 'presence',
      device: 'aqara-fp300',
      price: 50,
      clearsAfter: 10,
    });
  });

  test('a sensor of another kind is no longer its device', () => {
    expect(home((draft) => setKind(draft, draft.sensors[0].id, 'presence')).sensors[0]).not.toHaveProperty('device');
  });

  test('guide prices follow the currency, and typed ones do not', () => {
    const plan = home((draft) => {
      draft.sensors[0].price = 19;
      setCurrency(draft, 'GBP');
    });
    expect(plan.sensors.slice(0, 3).map(({ price }) => price)).toEqual([19, 38, 13]);
  });

  test('a contact goes on no opening, and leaves a door that becomes one', () => {
    const plan = home((draft) => setDoorKind(draft, draft.doors[0].id, 'opening'));
    const [opening, , front] = plan.doors.map(({ id }) => id);
    expect(() => after(plan, (draft) => addDoorSensor(draft, 'contact', opening))).toThrow('needs a door');
    expect(() => after(plan, (draft) => moveDoorSensor(draft, plan.sensors.at(-1).id, opening))).toThrow(
      'needs a door',
    );
    const opened = after(plan, (draft) => {
      draft.doors[2].habit = 'only-to-pass';
      expect(setDoorKind(draft, front, 'opening')).toEqual([
        'Deleted Hall–Outside door contact: an opening has no door to open.',
      ]);
    });
    expect([opened.sensors.length, opened.doors[2].habit]).toEqual([6, undefined]);
  });
});

describe('glimpses, pets and alerts', () => {
  const plan = home((draft) => {
    Object.assign(draft.sensors[0], { glimpses: ['Kitchen'], entity: 'binary_sensor.hall' });
    setPets(draft, ['Kitchen']);
    draft.alerts = [
      {
        id: 'a',
        name: 'Quiet',
        enabled: true,
        when: 'still',
        places: ['Kitchen', 'Den'],
        minutes: 60,
        from: '08:00',
        to: '20:00',
      },
    ];
  });
  const fieldsOf = ({ sensors, pets, alerts }) => [sensors[0].glimpses, pets, alerts[0].places];

  test('a deleted room leaves the first two, and breaks the alert', () => {
    const edited = after(plan, (draft) =>
      expect(deleteItems(draft, room('Kitchen'))).toContain('Mend "Quiet", which named what is gone.'),
    );
    expect(fieldsOf(edited)).toEqual([undefined, undefined, ['Kitchen', 'Den']]);
    expect(wishFault(edited, edited.alerts[0])).not.toBeNull();
  });

  test('an alert that follows a split needs no checking', () => {
    after(plan, (draft) =>
      expect(splitRoom(draft, 'Kitchen', { a: at(5, 0), b: at(5, 3) }).notes.join()).not.toContain('Quiet'),
    );
  });

  test('a split room is both its parts to all three, and each part has its candidates', () => {
    const edited = after(plan, (draft) => splitRoom(draft, 'Kitchen', { a: at(5, 0), b: at(5, 3) }));
    const both = ['Kitchen', edited.rooms[3].id];
    expect(fieldsOf(edited)).toEqual([both, both, [...both, 'Den']]);
    expect(names(edited).filter((name) => name.includes('Kitchen'))).toEqual([
      'Kitchen motion',
      'Kitchen presence',
      'Kitchen 2 motion',
      'Kitchen 2 presence',
    ]);
  });

  test('a merged room stands for both, with no twin candidates', () => {
    const edited = after(plan, (draft) => mergeRooms(draft, 'Den', 'Kitchen'));
    expect(fieldsOf(edited)).toEqual([['Den'], ['Den'], ['Den']]);
    expect(edited.sensors).toHaveLength(5);
    expect(after(plan, (draft) => mergeRooms(draft, 'Hall', 'Kitchen')).sensors[0]).not.toHaveProperty('glimpses');
  });

  test('a copy glimpses the copy, keeps its pet and its device, and has no name in the hub', () => {
    const source = after(plan, (draft) =>
      setDevice(draft, plan.sensors[0].id, addDevice(draft, { name: 'Mine', kind: 'motion', price: 3 })),
    );
    const clipping = copyItems(source, [...room('Hall'), ...room('Kitchen')]);
    const edited = after(plan, (draft) => paste(draft, 'ground', clipping));
    const [kitchen, copy] = [edited.rooms[4].id, edited.sensors[7]];
    expect([copy.glimpses, copy.entity, edited.pets, edited.devices]).toEqual([
      [kitchen],
      undefined,
      ['Kitchen', kitchen],
      source.devices,
    ]);
  });

  test('a pet that goes everywhere goes in a new room too', () => {
    const edited = home((draft) => {
      setPets(draft, ['Hall', 'Kitchen', 'Den']);
      addRoom(draft, 'ground', box(0, 5, 3, 8));
    });
    expect(edited.pets).toEqual(edited.rooms.map(({ id }) => id));
  });
});
