// Asks the worker what a floor's picture shows, and puts that into the open plan. It is loaded on demand.

import { valueAt } from '../collections/caches.ts';
import { draftFloor, sizeBackground } from '../files/picture/draft.ts';
import { draftArea } from '../files/picture/draft-area.ts';
import type { Label } from '../files/picture/labels.ts';
import { changeBackground, isUnmeasured } from '../plan/edits/backgrounds.ts';
import { roomAt, roomsOn } from '../plan/geometry/places.ts';
import { minus, scaled, turnedAbout } from '../plan/geometry/vectors.ts';
import { byId, newId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import type { Point } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { countOf } from '../text/words.ts';
import type { RequestOptions } from '../worker/client.ts';
import { tellOfEdit } from './editor-store.ts';
import { currentPlan, editOrThrow, usePlanStore } from './plan-store.ts';
import { ask } from './solver.ts';

const backgroundOf = (floor: string) => byId(currentPlan().floors).get(floor)?.background;

/** A floor's picture, and a test of whether it is still there once the worker has answered. */
function pictureOf(floor: string) {
  const [background, { images, opened }] = [backgroundOf(floor), usePlanStore.getState()];
  if (!background || !images.has(background.image))
    throw new InputError('This floor has no picture. Drop one here first.');
  const isStillThere = () =>
    usePlanStore.getState().opened === opened && backgroundOf(floor)?.image === background.image;
  return { background, image: valueAt(images, background.image), isStillThere };
}

/** Draws the rooms of an empty floor, as one undo step. If the user has drawn or moved on meanwhile, it is too `late`. */
export async function addPictureRooms(
  floor: string,
  labels: Label[],
  options: RequestOptions,
): Promise<'added' | 'none' | 'late'> {
  const { image, isStillThere } = pictureOf(floor);
  const tracing = await ask('traceRooms', [image], options);
  if (!isStillThere() || roomsOn(currentPlan(), floor).length > 0) return 'late';
  if (!tracing) return 'none';
  const background = backgroundOf(floor)!;
  const isLikeSister = currentPlan().floors.some(
    (other) => other.id !== floor && other.background?.width === background.width,
  );
  editOrThrow((plan) => {
    if (isUnmeasured(background)) sizeBackground(plan, floor, tracing);
    if (background.rotation === 0 && tracing.slant !== 0) changeBackground(plan, floor, { rotation: -tracing.slant });
    const isScaleKnown = !isUnmeasured(background) && !isLikeSister;
    draftFloor(plan, floor, tracing, { labels, isScaleKnown, prefix: `${newId('traced')}-` });
  });
  return 'added';
}

/** Adds the area of the picture that lies round a point as a room, and gives its id. */
export async function addEnclosedArea(floor: string, at: Point): Promise<string | undefined> {
  const { background, image, isStillThere } = pictureOf(floor);
  const taken = roomAt(currentPlan(), floor, at);
  if (taken)
    throw new InputError(`That is ${namesOf(currentPlan()).place(taken.id)} already. Split it to make two rooms.`);
  const { centre, rotation, width } = background;
  const area = await ask('traceArea', [image, scaled(minus(turnedAbout(at, centre, -rotation), centre), 1 / width)]);
  if (!isStillThere()) return undefined;
  if (!area) throw new InputError('Nothing in the picture encloses that spot. Draw the room with the Room tool.');
  const room = editOrThrow((plan) => draftArea(plan, floor, area, at));
  const ways = currentPlan().doors.filter(({ from, to }) => from === room || to === room).length;
  tellOfEdit([
    ways > 0
      ? `Added a room, and ${countOf(ways, 'way')} in to review.`
      : 'Added a room, but found no way in. Add one with the Door tool.',
  ]);
  return room;
}
