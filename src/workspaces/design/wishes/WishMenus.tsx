import { Ellipsis, Pencil, Plus, Power, Trash2 } from 'lucide-react';
import { memo } from 'react';
import { deleteWish, putWish } from '../../../plan/edits/requirements.ts';
import { newId } from '../../../plan/ids.ts';
import { READY_MADE } from '../../../plan/ready-made.ts';
import { guessed } from '../../../plan/ready-made-sentences.ts';
import { KIND_NAMES } from '../../../plan/requirements.ts';
import { alertOfKind, groupOf, isAlert, type Wish, type WishGroup } from '../../../plan/wishes.ts';
import { currentPlan, edit } from '../../../store/plan-store.ts';
import { IconMenu } from '../../../ui/Menu.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { ALERT_KINDS } from './AlertDialog.tsx';
import { type Opened, opening } from './WishDialog.tsx';

interface MenuProps {
  label: string;
  onOpen(opened: Opened): void;
}

const BLANK = { id: '', name: '', enabled: true };

/** One wish of each kind, to be given an id and filled in from the plan's routines. */
const BLANK_WISHES: { label: string; wish: Wish }[] = [
  ...ALERT_KINDS.map(({ value, label }) => ({ label, wish: alertOfKind(value, BLANK) })),
  ...optionsFrom(KIND_NAMES).map(({ value: kind, label }) => ({ label, wish: { ...BLANK, kind, routines: [] } })),
];

export const AddWishMenu = memo(function AddWishMenu({ group, label, onOpen }: MenuProps & { group: WishGroup }) {
  const isForAlerts = group === 'alert';
  const readyMade = READY_MADE.filter((one) => one.group === group).map((one) => ({
    label: one.label,
    run: () => onOpen({ filled: guessed(currentPlan(), one) }),
  }));
  const own = BLANK_WISHES.filter(({ wish }) => groupOf(wish) === group).map(({ label, wish }) => ({
    label: `${label}…`,
    run: () => onOpen({ wish: { ...wish, id: newId(isForAlerts ? 'alert' : 'requirement') } }),
  }));
  const groups = [
    { title: isForAlerts ? 'Tell me if…' : 'Ready made', commands: readyMade },
    { title: isForAlerts ? 'Or make your own' : 'From your routines', commands: own },
  ];
  return <IconMenu icon={Plus} label={label} groups={groups} />;
});

export const WishMenu = memo(function WishMenu({ wish, label, onOpen }: MenuProps & { wish: Wish }) {
  const toggle = () => edit((draft) => putWish(draft, { ...wish, enabled: !wish.enabled }));
  const commands = [
    { label: 'Edit…', icon: Pencil, run: () => onOpen(opening(currentPlan(), wish)) },
    { label: wish.enabled ? 'Switch off' : 'Switch on', icon: Power, run: toggle },
    { label: 'Delete', icon: Trash2, run: () => edit((draft) => deleteWish(draft, wish.id)) },
  ];
  return (
    <IconMenu
      icon={Ellipsis}
      label={isAlert(wish) ? 'Alert' : 'Requirement'}
      groups={[{ commands }]}
      placement="bottom end"
      opener={label}
    />
  );
});
