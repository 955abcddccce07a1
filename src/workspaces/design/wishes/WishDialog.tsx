import { byId } from '../../../plan/ids.ts';
import type { Plan } from '../../../plan/plan.ts';
import { type Filled, madeBy, readyMadeOf } from '../../../plan/ready-made-sentences.ts';
import { isAlert, type Wish, wishesOf } from '../../../plan/wishes.ts';
import { AlertDialog } from './AlertDialog.tsx';
import { ReadyMadeDialog } from './ReadyMadeDialog.tsx';
import { RequirementDialog } from './RequirementDialog.tsx';

/** What is open: a ready-made sentence, a wish in all its detail, or a wish of the plan by its id. */
export type Opened = { filled: Filled; wish?: Wish } | { wish: Wish } | { id: string };

/** A requirement on someone's own routines is opened as they made it, even if a ready-made sentence would fit. */
export function opening(plan: Plan, wish: Wish): Opened {
  const filled = readyMadeOf(plan, wish);
  if (!filled) return { wish };
  const isAsMade =
    isAlert(wish) ||
    madeBy(plan, filled).routines.every(({ name }, at) =>
      byId(plan.routines)
        .get(wish.routines[at] ?? '')
        ?.name.startsWith(name),
    );
  return isAsMade ? { filled, wish } : { wish };
}

export function WishDialog({
  plan,
  opened,
  onOpen,
}: {
  plan: Plan;
  opened: Opened;
  onOpen(opened: Opened | null): void;
}) {
  const onClose = () => onOpen(null);
  if ('filled' in opened) {
    const showDetail = () => onOpen(opened.wish ? { id: opened.wish.id } : null);
    return <ReadyMadeDialog {...opened} onMoreOptions={showDetail} onClose={onClose} />;
  }
  const wish = 'id' in opened ? byId(wishesOf(plan)).get(opened.id) : opened.wish;
  if (!wish) return null;
  return isAlert(wish) ? (
    <AlertDialog alert={wish} onClose={onClose} />
  ) : (
    <RequirementDialog requirement={wish} onClose={onClose} />
  );
}
