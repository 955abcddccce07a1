// What must be so in the home for a promise to hold. Only what bears on the sensors in use is said.

import { groupBy } from '../collections/lists.ts';
import { habitOf } from '../plan/actions.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf, residentOf } from '../plan/names.ts';
import { isUpsetByPets } from '../plan/pets.ts';
import { keepsHours, type Plan, type Sensor, watchesArea, watchesDoor } from '../plan/plan.ts';
import { followingAny } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { sensorsOf } from '../plan/selection.ts';
import { isFromShop } from '../plan/sensor-kinds.ts';
import { enabledWishes, isAlert, routinesOfWish } from '../plan/wishes.ts';
import { capitalised, countOf, listOf } from '../text/words.ts';

const LEAST_SETTLING_SECONDS = 180;

/** How long she must have been in one place before a must-know is judged. */
const settlingSeconds = (sensors: readonly Sensor[]): number =>
  Math.max(LEAST_SETTLING_SECONDS, ...sensors.map(({ clearsAfter = 0, polledEvery = 0 }) => clearsAfter + polledEvery));

function hasClock(plan: Plan, sensors: readonly Sensor[]): boolean {
  const wishes = enabledWishes(plan);
  const isTimed = allMentionsOf(plan, followingAny(wishes.flatMap(routinesOfWish))).windows.length > 0;
  return (
    isTimed || sensors.some(keepsHours) || wishes.some((wish) => isAlert(wish) && ('time' in wish || 'from' in wish))
  );
}

/** Whole sentences. With no selection yet, they are those of every sensor that could be chosen. */
export function assumptionsOf(plan: Plan, selection: readonly string[] | null): string[] {
  const sensors = selection ? sensorsOf(plan, selection) : plan.sensors.filter(({ use }) => use !== 'never');
  const bought = sensors.filter(isFromShop);
  const isTimed = hasClock(plan, sensors);
  const start = plan.start === null ? 'at the start' : `in ${namesOf(plan).place(plan.start)}`;
  const zone = plan.timeZone ? ` (${plan.timeZone})` : '';
  const spares = plan.goal.spares > 0 ? ' If a sensor dies, the carer knows which one.' : '';
  return [
    `There is one person in the home, who begins ${start}${isTimed ? ' at 04:00' : ''}.`,
    'Every way that is drawn can be used, and there is no other. A locked door can break a promise, as a missed one can.',
    `These are the only sensors. They work as described, and no report is lost.${spares}`,
    ...(bought.length > 0 ? shopAssumptions(plan, bought) : []),
    ...(bought.length < sensors.length
      ? ['An ideal sensor reports every entry and exit, or every crossing, at once. Nothing on sale does that.']
      : []),
    bought.length > 0 || isTimed
      ? 'Whoever reads the reports goes by their order, and draws no conclusion from how long anything took.'
      : 'Whoever reads the reports sees their order, and which came from the same move, but not their times.',
    ...(isTimed
      ? [
          `Times are those of the clock on the wall${zone}. A move made just at one of the times named may count as before it or after.`,
        ]
      : []),
    'A promise covers its routines as they are stated, and no more.',
  ];
}

function shopAssumptions(plan: Plan, sensors: readonly Sensor[]): string[] {
  const who = residentOf(plan);
  const inRooms = sensors.filter(watchesArea);
  const longest = Math.max(0, ...inRooms.map(({ clearsAfter = 0 }) => clearsAfter));
  const clearing = longest > 0 ? `, which takes up to ${countOf(longest, 'second')}` : '';
  return [
    `An answer is right once ${who} has stayed in one place for ${countOf(Math.ceil(settlingSeconds(sensors) / 60), 'minute')}.`,
    `Each report arrives before ${who} moves on. One that comes late, from a slow sensor by a doorway, can mislead.`,
    ...(inRooms.length > 0
      ? [
          `${capitalised(who)} does not come back into a sensor’s view before it has cleared${clearing}, nor come in while a pet or a glimpse holds it on.`,
          `Each sensor sees only the places listed for it, and ${plan.pets?.length ? 'pets go only where the plan says' : 'there is no pet'}.`,
        ]
      : []),
    ...(sensors.some(watchesDoor) ? ['Nobody else opens a door that has a contact, and no animal does.'] : []),
  ];
}

/** What the household must do for these sensors to keep their promises, each as a whole sentence. */
export function householdRules(plan: Plan, selection: readonly string[]): string[] {
  const names = namesOf(plan);
  const sensors = sensorsOf(plan, selection);
  const bought = sensors.filter(isFromShop);
  const doors = [...new Set(bought.filter(watchesDoor).map(({ door }) => itemWithId(plan.doors, door)))];
  const withHabit = (habit: string) =>
    listOf(doors.filter((door) => habitOf(plan, door) === habit).map(({ id }) => names.door(id)));
  const [keptShut, onlyToPass] = [withHabit('kept-shut'), withHabit('only-to-pass')];
  const petFree = bought
    .filter(watchesArea)
    .filter((sensor) => plan.pets?.length && !sensor.ignoresPets && !isUpsetByPets(plan, sensor))
    .flatMap(({ covers, glimpses = [] }) => [...covers, ...glimpses]);
  const timed = groupBy(
    sensors.filter(keepsHours),
    ({ hours }) => `${hours.keptBy === 'power' ? 'a timer plug' : 'the hub'}|from ${hours.from} to ${hours.to}`,
  );
  return [
    keptShut && `Keep ${keptShut} shut. Never prop a door like this open.`,
    onlyToPass &&
      `Keep ${onlyToPass} shut except to go through. Never open a door like this just to look out or take something in.`,
    petFree.length > 0 && `Keep pets out of ${listOf([...new Set(petFree)].map(names.place))}.`,
    ...[...timed].map(([key, same]) => {
      const [keeper, hours] = key.split('|');
      return `Have ${keeper} keep ${listOf(same.map(({ id }) => names.sensor(id)))} on only ${hours}.`;
    }),
  ].filter((rule) => typeof rule === 'string' && rule !== '') as string[];
}
