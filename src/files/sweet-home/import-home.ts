import { freeze } from 'immer';
import { lowest } from '../../collections/lists.ts';
import { itemAnchor } from '../../drawing/anchors.ts';
import { usualCandidates } from '../../plan/candidates.ts';
import { drawingFaults } from '../../plan/drawing-faults.ts';
import { boxOf, centreOf } from '../../plan/geometry/boxes.ts';
import { roomsOn } from '../../plan/geometry/places.ts';
import { wallsOf } from '../../plan/geometry/walls.ts';
import { type Doubt, newPlan, type Plan, type PlanDocument } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf, quoted } from '../../text/words.ts';
import { doorsOf, doubtsOf, type Finding } from '../drafting/finding.ts';
import { doubtAboutStart, likelyStart } from '../drafting/start.ts';
import { LIMITS, refuseMoreThan } from '../limits.ts';
import { readPlan, versioned } from '../plan-file.ts';
import { homeIn } from './archive.ts';
import { doorsOn } from './doors.ts';
import type { Home, Level } from './home.ts';
import { openAirRooms, openingsOn } from './openings.ts';
import { readHome } from './read-home.ts';
import { roomsOf } from './rooms.ts';
import { openAirAround } from './shell.ts';
import { stairsOf } from './stairs.ts';
import { type Storey, storeysOf } from './storeys.ts';
import { refuseTangles } from './tangle.ts';

/** The plan of a Sweet Home 3D file, with each guess as a doubt, or an `InputError`. */
export async function importSweetHome(file: Blob): Promise<PlanDocument> {
  return readPlan(versioned(planOf(readHome(await homeIn(file)))));
}

function planOf(home: Home): Plan {
  const { storeys, leftOut } = storeysOf(home.levels);
  refuseTangles(storeys);
  const aboutRooms: Finding[] = [];
  const drawn = drawRooms(home.name, storeys, aboutRooms);
  const ways = storeys.flatMap((storey) => {
    const walls = wallsOn(drawn, storey);
    const isOpenAir = openAirAround(storey, roomsOn(drawn, storey.id));
    return [...doorsOn(drawn, storey, walls, isOpenAir), ...openingsOn(drawn, storey, walls, isOpenAir)];
  });
  const aboutLevels = leftOut.map((level) => doubtAboutLevel(level, storeys));
  const findings = [...ways, ...stairsOf(drawn, storeys), ...aboutRooms, ...aboutLevels];
  const doors = doorsOf(findings);
  const joined: Plan = freeze({ ...drawn, doors }, true);

  const start = likelyStart(joined);
  const faults = drawingFaults(joined).map(({ message, item }) => ({
    ...itemAnchor(joined, item)!,
    item,
    doubt: message,
  }));
  const doubts = doubtsOf([...findings, ...faults, doubtAboutStart(start)]);
  const levelOf = ({ floor }: Doubt) => storeys.findIndex(({ id }) => id === floor);
  const sensors = usualCandidates(joined, undefined, (spot, kind) => `${spot}-${kind}`).slice(0, LIMITS.sensors);
  return { ...joined, sensors, start: start.id, doubts: doubts.sort((a, b) => levelOf(a) - levelOf(b)) };
}

const wallsOn = (plan: Plan, { id }: Storey) => roomsOn(plan, id).flatMap((room) => wallsOf(plan, room));

function drawRooms(name: string, storeys: Storey[], findings: Finding[]): Plan {
  const rooms = roomsOf(storeys, findings);
  if (rooms.length === 0)
    throw new InputError('This home has no rooms, and its walls enclose none. Draw its rooms in Sweet Home 3D first.');
  refuseMoreThan(LIMITS.rooms, rooms, 'rooms', 'This home');
  const floors = storeys.map(({ id, name }) => ({ id, name }));
  const plan: Plan = freeze({ ...newPlan(), name: name || 'Imported home', floors, rooms }, true);
  const open = new Set(storeys.flatMap((storey) => [...openAirRooms(storey, wallsOn(plan, storey))]));
  return freeze(
    { ...plan, rooms: rooms.map((room) => ({ ...room, outdoor: room.outdoor || open.has(room.id) })) },
    true,
  );
}

function doubtAboutLevel({ name, elevation, rooms, isViewable }: Level, storeys: Storey[]): Finding {
  const corners = rooms.flatMap(({ polygon }) => polygon);
  const why = isViewable ? 'it seems to be a roof or a ceiling' : 'the file hides it';
  return {
    floor: lowest(storeys, (storey) => Math.abs(storey.elevation - elevation))!.id,
    at: corners.length > 0 ? centreOf(boxOf(corners)) : { x: 0, y: 0 },
    doubt: `The level ${quoted(name)} and its ${countOf(rooms.length, 'room')} were left out, as ${why}.`,
  };
}
