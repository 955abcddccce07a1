import { placeAnchor } from '../../drawing/anchors.ts';
import { placeAt, placeUpOrDown } from '../../drawing/hits.ts';
import { between, distance } from '../../plan/geometry/vectors.ts';
import { roomOf } from '../../plan/moves.ts';
import type { PlaceId, Point } from '../../plan/plan.ts';
import { extendSketch, nextStops } from '../../plan/sketching.ts';
import { setTool, useEditor } from '../../store/editor-store.ts';
import { notify } from '../../store/notices.ts';
import { currentPlan } from '../../store/plan-store.ts';
import { tried } from '../../text/input-error.ts';
import { type Pointer, show, type Tool } from './tool.ts';

/** Metres between the points at which a quick drag is checked for the rooms that it crossed. */
const STRIDE = 0.25;

function currentStops(): PlaceId[] {
  const { start } = currentPlan();
  return start === null ? [] : [start, ...useEditor.getState().sketch];
}

function setStops(stops: readonly PlaceId[]): void {
  const { floor } = useEditor.getState();
  useEditor.setState({
    sketch: stops.slice(1),
    floor: placeAnchor(currentPlan(), stops.at(-1)!, floor)?.floor ?? floor,
  });
}

function stopsWith(place: PlaceId) {
  if (currentStops().length === 0)
    return { refusal: 'A routine begins at the start. Select a room and make it the start.' };
  return tried(() => extendSketch(currentPlan(), currentStops(), place));
}

/** Adds a stop to the sketch and shows its floor, or gives the reason why not. */
export function sketchTo(place: PlaceId): string | undefined {
  const { value, refusal } = stopsWith(place);
  if (value && value.length > currentStops().length) setStops(value);
  return refusal;
}

/** Click the places in turn and finish, or draw the whole walk in one drag. Stairs stand for their other end. */
export function sketchTool(onSketch: (stops: PlaceId[]) => void): Tool {
  function target({ view, at, reach }: Pointer): PlaceId | null {
    const [across, last] = [placeUpOrDown(view, at), currentStops().at(-1)];
    const climbs = across !== null && last !== undefined && nextStops(view.plan, last).includes(across);
    return climbs ? across : placeAt(view, at, reach);
  }
  const warn = (refusal: string | undefined) => refusal && notify(refusal, { tone: 'warning' });
  function finish() {
    const stops = currentStops();
    if (stops.length < 2) return;
    setTool('select');
    onSketch(stops);
  }

  return {
    finish,
    abandon: () => setStops(currentStops().slice(0, 1)),
    stepBack: () => setStops(currentStops().slice(0, -1)),
    hover(pointer) {
      const place = target(pointer);
      const refusal = place === null ? undefined : stopsWith(place).refusal;
      show({ refusal, cursor: place === null ? undefined : refusal ? 'not-allowed' : 'pointer' });
    },
    tap(pointer, count) {
      const place = target(pointer);
      if (count > 1 && placeUpOrDown(pointer.view, pointer.at) === null) finish();
      else if (place !== null) warn(sketchTo(place));
    },
    grab(first) {
      if (target(first) === null) return null;
      const before = currentStops();
      let reached = first.at;
      let refusal: string | undefined;
      // A drag goes by rooms: passing over a zone does not name it.
      function pass({ view, reach }: Pointer, at: Point) {
        const place = placeAt(view, at, reach);
        const last = currentStops().at(-1) ?? '';
        if (place !== null)
          refusal = sketchTo(roomOf(view.plan, place) === roomOf(view.plan, last) ? last : roomOf(view.plan, place));
      }
      return {
        move(pointer) {
          const steps = Math.ceil(distance(reached, pointer.at) / STRIDE);
          for (let step = 0; step <= steps; step++)
            pass(pointer, between(reached, pointer.at, step / Math.max(steps, 1)));
          reached = pointer.at;
          show({ refusal, cursor: refusal && 'not-allowed' });
        },
        end(pointer) {
          const place = target(pointer);
          const climbs = place !== null && place === placeUpOrDown(pointer.view, pointer.at);
          if (place !== null) refusal = sketchTo(place);
          if (refusal) warn(refusal);
          else if (before.length === 1 && !climbs) finish();
        },
        cancel: () => before.length > 0 && setStops(before),
      };
    },
  };
}
