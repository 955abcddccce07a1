import { useState } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { Outline } from '../../analysis/classroom/outline.ts';
import type { Source } from '../../analysis/classroom/subject.ts';
import { obtain } from '../../collections/caches.ts';
import { toggled } from '../../collections/lists.ts';
import type { Plan } from '../../plan/plan.ts';
import { useSteady } from '../../ui/hooks.ts';

/** The vertices and edges of the world that the pointer is over, in whichever picture. */
export interface Pointed {
  places: readonly string[];
  moves: readonly string[];
}

interface Settings {
  /** The selection M, in the problem's order. */
  sensors: string[];
  walk: string[];
  /** How many of the walk's moves are shown. */
  step: number;
}

/** What all the pictures of one problem share. */
export interface Bench extends Settings {
  source: Source;
  outline: Outline;
  /** Null for a bare problem. */
  plan: Plan | null;
  pointed: Pointed | null;
  point(pointed: Pointed | null): void;
  choose(sensors: readonly string[]): void;
  toggle(sensor: string): void;
  setWalk(walk: string[], step?: number): void;
}

const benches = new WeakMap<Source, StoreApi<Partial<Settings>>>();

const NO_WALK = { walk: [], step: 0 };

/**
 * Settings last for as long as their source does, so they outlive a change of tab but never an edit. Until some are
 * chosen the sensors are the `first`, by default all.
 */
export function useBench(source: Source, outline: Outline, plan: Plan | null, first?: string[]): Bench {
  const store = obtain(benches, source, () => createStore<Partial<Settings>>(() => ({})));
  const sensors = useSteady(first ?? [...outline.sensors.keys()]);
  return useBenchOver({ source, outline, plan, sensors, ...NO_WALK, ...useStore(store) }, store.setState);
}

/** A bench whose settings are held elsewhere, as an answer's are. */
export function useBenchOver(
  parts: Pick<Bench, 'source' | 'outline' | 'plan'> & Settings,
  change: (settings: Partial<Settings>) => void,
): Bench {
  const [pointed, point] = useState<Pointed | null>(null);
  const choose = (sensors: readonly string[]) =>
    change({ sensors: [...parts.outline.sensors.keys()].filter((id) => sensors.includes(id)) });
  return {
    ...parts,
    pointed,
    point,
    choose,
    toggle: (sensor) => choose(toggled(parts.sensors, sensor)),
    setWalk: (walk, step = walk.length) => change({ walk, step }),
  };
}

export const planOf = (source: Source): Plan | null => ('world' in source ? null : source);

export const walkedSoFar = ({ walk, step }: Bench): string[] => walk.slice(0, step);
