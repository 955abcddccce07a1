import { Bell, Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { valueAt } from '../../../collections/caches.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { groupOf, type Wish, wishesOf } from '../../../plan/wishes.ts';
import type { Judgement } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { Paged } from '../../../ui/Paged.tsx';
import { PanelSection } from '../PanelSection.tsx';
import { WishCard } from './WishCard.tsx';
import { type Opened, WishDialog } from './WishDialog.tsx';
import { AddWishMenu } from './WishMenus.tsx';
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

export function Wishes({ judgement: { plan, chosen, standings } }: { judgement: Judgement }) {
  const best = chosen?.by === 'solver' ? chosen.selection : null;
  const prices = useTask('pricePrivacy', best && [plan], { canWait: true }).value;
  const [opened, open] = useState<Opened | null>(null);

  function noteOn({ id }: Wish): string | undefined {
    const { status } = valueAt(standings, id);
    if (status === 'off') return 'Switched off';
    if (status === 'fails') return chosen ? 'Fails with your own set' : 'Part of the conflict';
    const without = prices?.find(({ requirement }) => requirement === id)?.without;
    return status === 'kept' && best && without ? describeExtra(plan, best, without) : undefined;
  }

  return (
    <>
      {SECTIONS.map(({ group, title, icon, tone, add, empty }) => {
        const wishes = wishesOf(plan).filter((wish) => groupOf(wish) === group);
        const menu = <AddWishMenu group={group} label={add} onOpen={open} />;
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
                      onOpen={open}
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
