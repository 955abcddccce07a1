import { Bell, Eye, EyeOff, Plus } from 'lucide-react';
import { useState } from 'react';
import { valueAt } from '../../../collections/caches.ts';
import { byId, newId } from '../../../plan/ids.ts';
import type { Plan } from '../../../plan/plan.ts';
import { READY_MADE } from '../../../plan/ready-made.ts';
import { type Filled, guessed, madeBy, readyMadeOf } from '../../../plan/ready-made-sentences.ts';
import { KIND_NAMES } from '../../../plan/requirements.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { alertOfKind, groupOf, isAlert, type Wish, wishesOf } from '../../../plan/wishes.ts';
import type { Judgement } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { IconMenu } from '../../../ui/Menu.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { PanelSection } from '../PanelSection.tsx';
import { ALERT_KINDS, AlertDialog } from './AlertDialog.tsx';
import { ReadyMadeDialog } from './ReadyMadeDialog.tsx';
import { RequirementDialog } from './RequirementDialog.tsx';
import { WishCard } from './WishCard.tsx';
import './wishes.css';

const SECTIONS = [
  {
    group: 'alert',
    title: 'Alerts',
    icon: Bell,
    tone: 'known',
    add: 'Add an alert',
    empty: 'When should carers be told?',
  },
  {
    group: 'must-know',
    title: 'Must know',
    icon: Eye,
    tone: 'known',
    add: 'Add a must-know',
    empty: 'What may carers look up?',
  },
  {
    group: 'secret',
    title: 'Must stay private',
    icon: EyeOff,
    tone: 'private',
    add: 'Add a privacy requirement',
    empty: 'What is nobody else’s business?',
  },
] as const;

/** What is open: a ready-made sentence, a wish in all its detail, or a wish of the plan by its id. */
type Opened = { filled: Filled; wish?: Wish } | { wish: Wish } | { id: string };

/** One wish of each kind, to be filled in from the plan's routines. */
function blankWishes(): { label: string; wish: Wish }[] {
  const blank = (kind: string) => ({ id: newId(kind), name: '', enabled: true });
  return [
    ...ALERT_KINDS.map(({ value, label }) => ({ label, wish: alertOfKind(value, blank('alert')) })),
    ...optionsFrom(KIND_NAMES).map(({ value: kind, label }) => ({
      label,
      wish: { ...blank('requirement'), kind, routines: [] },
    })),
  ];
}

/** A requirement on someone's own routines is opened as they made it, even if a ready-made sentence would fit. */
function opening(plan: Plan, wish: Wish): Opened {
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

export function Wishes({ judgement: { plan, chosen, standings } }: { judgement: Judgement }) {
  const best = chosen?.by === 'solver' ? chosen.selection : null;
  const prices = useTask('pricePrivacy', best && [plan]).value;
  const [opened, open] = useState<Opened | null>(null);

  function noteOn({ id }: Wish): string | undefined {
    const { status } = valueAt(standings, id);
    if (status === 'off') return 'Switched off';
    if (status === 'fails') return chosen ? 'Fails with your own set' : 'Part of the conflict';
    const without = prices?.find(({ requirement }) => requirement === id)?.without;
    return status === 'kept' && best && without ? describeExtra(plan, best, without) : undefined;
  }

  const waysToAdd = (group: string) => [
    {
      title: group === 'alert' ? 'Tell me if…' : 'Ready made',
      commands: READY_MADE.filter((readyMade) => readyMade.group === group).map((readyMade) => ({
        label: readyMade.label,
        run: () => open({ filled: guessed(plan, readyMade) }),
      })),
    },
    {
      title: group === 'alert' ? 'Or make your own' : 'From your routines',
      commands: blankWishes()
        .filter(({ wish }) => groupOf(wish) === group)
        .map(({ label, wish }) => ({ label: `${label}…`, run: () => open({ wish }) })),
    },
  ];

  return (
    <>
      {SECTIONS.map(({ group, title, icon, tone, add, empty }) => {
        const wishes = wishesOf(plan).filter((wish) => groupOf(wish) === group);
        const menu = <IconMenu icon={Plus} label={add} groups={waysToAdd(group)} />;
        return (
          <PanelSection key={title} title={title} icon={icon} tone={tone} action={menu}>
            {wishes.length === 0 && <p className="muted small">{empty} Add it with +.</p>}
            <Paged items={wishes}>
              {(page) => (
                <ul className="plain-list requirements">
                  {page.map((wish) => (
                    <WishCard
                      key={wish.id}
                      wish={wish}
                      standing={valueAt(standings, wish.id)}
                      note={noteOn(wish)}
                      onEdit={() => open(opening(plan, wish))}
                    />
                  ))}
                </ul>
              )}
            </Paged>
          </PanelSection>
        );
      })}
      {opened && <WishDialog plan={plan} opened={opened} onOpen={open} />}
    </>
  );
}

function WishDialog({ plan, opened, onOpen }: { plan: Plan; opened: Opened; onOpen(opened: Opened | null): void }) {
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
