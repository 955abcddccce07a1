import { Eye, EyeOff, Plus } from 'lucide-react';
import { useState } from 'react';
import { STARTERS, type Starter } from '../../../plan/edits/starters.ts';
import { newId } from '../../../plan/ids.ts';
import { isPrivacy, type Requirement, type RequirementKind } from '../../../plan/plan.ts';
import { KIND_NAMES } from '../../../plan/requirements.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { useAnswer, useQuestion } from '../../../store/answer-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { MenuButton } from '../../../ui/Menu.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { PanelSection } from '../PanelSection.tsx';
import { RequirementCard } from './RequirementCard.tsx';
import { RequirementDialog } from './RequirementDialog.tsx';
import { StarterDialog } from './StarterDialog.tsx';
import './wishes.css';

const SECTIONS = [
  { title: 'Must know', icon: Eye, tone: 'known', add: 'Add a must-know', empty: 'What must carers be able to tell?' },
  {
    title: 'Must stay private',
    icon: EyeOff,
    tone: 'private',
    add: 'Add a privacy requirement',
    empty: 'What is nobody else’s business?',
  },
] as const;

const blank = (kind: RequirementKind): Requirement => ({
  id: newId('requirement'),
  name: '',
  kind,
  routines: [],
  enabled: true,
});

export function Requirements({ colliding }: { colliding: string[] }) {
  const plan = useQuestion();
  const answer = useAnswer();
  const best = answer?.status === 'optimal' ? answer.selection : null;
  const prices = useTask('pricePrivacy', best && [plan]).value;
  const [edited, setEdited] = useState<Requirement | null>(null);
  const [starter, setStarter] = useState<Starter | null>(null);

  function extraOf({ id }: Requirement): string | undefined {
    const without = prices?.find(({ requirement }) => requirement === id)?.without;
    return best && without ? describeExtra(plan, best, without) : undefined;
  }

  function waysToAdd(isPrivate: boolean) {
    const kinds = optionsFrom(KIND_NAMES).filter(({ value }) => isPrivacy(value) === isPrivate);
    const starters = STARTERS.filter((starter) => starter.isPrivate === isPrivate);
    return [
      { title: 'Ready made', commands: starters.map((it) => ({ label: `${it.name}…`, run: () => setStarter(it) })) },
      {
        title: 'From your routines',
        commands: kinds.map(({ value, label }) => ({ label: `${label}…`, run: () => setEdited(blank(value)) })),
      },
    ];
  }

  return (
    <>
      {SECTIONS.map(({ title, icon, tone, add, empty }) => {
        const requirements = plan.requirements.filter(({ kind }) => isPrivacy(kind) === (tone === 'private'));
        const menu = (
          <MenuButton label={add} groups={waysToAdd(tone === 'private')}>
            <IconButton icon={Plus} label={add} />
          </MenuButton>
        );
        return (
          <PanelSection key={title} title={title} icon={icon} tone={tone} action={menu}>
            {requirements.length === 0 && <p className="muted small">{empty} Add it with +.</p>}
            <Paged items={requirements}>
              {(page) => (
                <ul className="plain-list requirements">
                  {page.map((it) => (
                    <RequirementCard
                      key={it.id}
                      requirement={it}
                      extra={extraOf(it)}
                      collides={colliding.includes(it.id)}
                      onEdit={() => setEdited(it)}
                    />
                  ))}
                </ul>
              )}
            </Paged>
          </PanelSection>
        );
      })}
      {edited && <RequirementDialog requirement={edited} onClose={() => setEdited(null)} />}
      {starter && <StarterDialog starter={starter} onClose={() => setStarter(null)} />}
    </>
  );
}
