import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { lowest } from '../collections/lists.ts';
import { personRadius, personShapes } from '../drawing/marker-shapes.ts';
import type { Trail } from '../drawing/marks.ts';
import { tagShapes } from '../drawing/measures.ts';
import type { Shape } from '../drawing/shapes.ts';
import {
  type Stance,
  stanceOnTrack,
  TONE_INKS,
  type Track,
  trackLength,
  trackOf,
  trailShapes,
} from '../drawing/trails.ts';
import type { View } from '../drawing/view.ts';
import type { Plan } from '../plan/plan.ts';
import { clamp } from '../text/numbers.ts';
import { useReducedMotion, useSteady } from '../ui/hooks.ts';

export interface LaidTrail {
  track: Track;
  tone: Trail['tone'];
}

export interface Walker extends Stance {
  tone: Trail['tone'];
}

const METRES_PER_SECOND = 3;
const LONGEST_WALK_SECONDS = 12;
const REST_SECONDS = 0.7;

/** Lays trails on the plan. The result keeps its identity while they say the same, so that a walk is not restarted. */
export function useLaidTrails(plan: Plan, trails: readonly Trail[] = []): LaidTrail[] {
  const steady = useSteady(trails);
  return useMemo(
    () => steady.map(({ walk, tone }, lane) => ({ tone, track: trackOf(plan, walk, lane) })),
    [plan, steady],
  );
}

export const laidTrailShapes = (trails: LaidTrail[], { floor, scale }: View): Shape[] =>
  trails.flatMap(({ track, tone }, lane) => trailShapes(track, tone, lane, floor, scale));

/** Captions go above and below by turns, so that two walkers in one spot can both be read. */
export const walkerShapes = (walkers: Walker[], { floor, scale }: View): Shape[] =>
  walkers.flatMap(({ at, tone, caption, floor: own }, lane) => {
    if (own !== floor) return [];
    const aside = ((personRadius(scale) + 14) / scale) * (lane % 2 === 0 ? -1 : 1);
    const tag = caption ? tagShapes({ x: at.x, y: at.y + aside }, caption, scale, TONE_INKS[tone]) : [];
    return [...personShapes(at, scale, TONE_INKS[tone]), ...tag];
  });

/**
 * A figure for each trail: walking in a loop, if they are `playing`.
 * `onFloor` hears whenever the one on the longest trail comes to a floor.
 */
export function useWalkers(trails: LaidTrail[], playing: boolean, onFloor: (floor: string) => void): Walker[] {
  const isStill = useReducedMotion();
  const [metres, setMetres] = useState(0);
  const leader = lowest(trails, ({ track }) => -trackLength(track));
  const length = leader ? trackLength(leader.track) : 0;
  const isMoving = playing && !isStill && length > 0;

  useEffect(() => {
    if (!isMoving) return;
    const seconds = Math.min(length / METRES_PER_SECOND, LONGEST_WALK_SECONDS);
    const began = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const time = (Math.max(0, now - began) / 1000) % (seconds + 2 * REST_SECONDS);
      setMetres(clamp((time - REST_SECONDS) / seconds, 0, 1) * length);
      frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
      setMetres(0);
    };
  }, [isMoving, length]);

  const positionOn = ({ track }: LaidTrail) => {
    if (!playing) return undefined;
    return stanceOnTrack(track, Math.min(isMoving ? metres : Infinity, trackLength(track)));
  };
  const floor = leader && positionOn(leader)?.floor;
  const follow = useEffectEvent(onFloor);
  useEffect(() => {
    if (floor !== undefined) follow(floor);
  }, [floor, length]);

  return trails.flatMap((trail) => {
    const position = positionOn(trail);
    return position ? [{ ...position, tone: trail.tone }] : [];
  });
}

/** Shows each floor that a walker comes to, until the user turns to another. Other trails are followed afresh. */
export function useFloorFollowing(
  trails: readonly Trail[] | undefined,
  shown: string,
  show: (floor: string) => void,
): (floor: string) => void {
  const followed = useRef({ trails: '', floor: shown });
  return (floor) => {
    const text = JSON.stringify(trails ?? []);
    if (followed.current.trails === text && followed.current.floor !== shown) {
      followed.current.floor = '';
      return;
    }
    followed.current = { trails: text, floor };
    show(floor);
  };
}
