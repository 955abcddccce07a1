import Flatbush from 'flatbush';
import type { Box } from './boxes.ts';

/** Gives the items whose boxes come within `margin` of a box, in their first order. */
export type Nearby<Item> = (box: Box, margin?: number) => Item[];

/** Up to this many items, looking at each is quicker than building a tree. */
const FEW = 24;

export function indexed<Item>(items: readonly Item[], boxOfItem: (item: Item) => Box): Nearby<Item> {
  const boxes = items.map(boxOfItem);
  if (items.length <= FEW) {
    return ({ minX, minY, maxX, maxY }, margin = 0) =>
      items.filter((_, i) => {
        const box = boxes[i]!;
        return Math.max(box.minX - maxX, minX - box.maxX, box.minY - maxY, minY - box.maxY) <= margin;
      });
  }
  const tree = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of boxes) tree.add(minX, minY, maxX, maxY);
  tree.finish();
  return ({ minX, minY, maxX, maxY }, margin = 0) =>
    tree
      .search(minX - margin, minY - margin, maxX + margin, maxY + margin)
      .sort((a, b) => a - b)
      .map((i) => items[i]!);
}
