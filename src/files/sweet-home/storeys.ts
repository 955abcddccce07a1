import { lowest } from '../../collections/lists.ts';
import { freeName } from '../../plan/names.ts';
import type { Floor } from '../../plan/plan.ts';
import { ROOF } from '../drafting/vocabulary.ts';
import { doorsAmong } from './fittings.ts';
import type { Contents, Level } from './home.ts';

/** One floor of the plan, made of the levels at about one elevation. */
export interface Storey extends Floor, Contents {
  elevation: number;
}

/** In metres. Closer levels are layers of one floor, and a level with less headroom is a slab or a ceiling. */
const LEAST_HEADROOM = 1.2;

const hasDoors = ({ fittings }: Contents) => doorsAmong(fittings).length > 0;

function isLivedIn(level: Level, base: number): boolean {
  if (!level.isViewable) return false;
  if (hasDoors(level)) return true;
  const isOverhead = level.elevation >= base + LEAST_HEADROOM;
  return !ROOF.test(level.name) && !(isOverhead && level.height < LEAST_HEADROOM);
}

/** The floors from the lowest up, and the levels with rooms that were left out. */
export function storeysOf(levels: Level[]): { storeys: Storey[]; leftOut: Level[] } {
  const base = lowest(levels, ({ elevation }) => Math.abs(elevation))!.elevation;
  const livedIn = levels.filter((level) => isLivedIn(level, base));
  const layers: Level[][] = [];
  for (const level of (livedIn.length > 0 ? livedIn : levels).toSorted((a, b) => a.elevation - b.elevation)) {
    const last = layers.at(-1);
    if (last && level.elevation - last[0]!.elevation < LEAST_HEADROOM) last.push(level);
    else layers.push([level]);
  }
  const all = layers.map(merged);
  const drawn = all.filter((storey) => storey.rooms.some(({ hasFloor }) => hasFloor) || hasDoors(storey));
  const storeys = drawn.length > 0 ? drawn : all;
  const ground = storeys.find(({ elevation }) => elevation > -LEAST_HEADROOM) ?? storeys.at(-1)!;
  storeys.forEach((storey, i) => {
    storey.id = storey === ground ? 'ground' : `floor-${i + 1}`;
    storey.name = freeName(storey.name || (storey === ground ? 'Ground floor' : 'Floor'), storeys.slice(0, i));
  });
  const taken = new Set(storeys.flatMap((storey) => layers[all.indexOf(storey)]!));
  return {
    storeys: storeys.map((storey) => Object.freeze(storey)),
    leftOut: levels.filter((level) => level.rooms.length > 0 && !taken.has(level)),
  };
}

function merged(layers: Level[]): Storey {
  const { name, elevation } = lowest(layers, ({ rooms, walls }) => -rooms.length - walls.length)!;
  return {
    id: '',
    name,
    elevation,
    rooms: layers.flatMap(({ rooms }) => rooms),
    walls: layers.flatMap(({ walls }) => walls),
    fittings: layers.flatMap(({ fittings }) => fittings),
    labels: layers.flatMap(({ labels }) => labels),
    stairs: layers.flatMap((layer) =>
      layer.stairs.map((piece) => ({ ...piece, elevation: piece.elevation + layer.elevation - elevation })),
    ),
  };
}
