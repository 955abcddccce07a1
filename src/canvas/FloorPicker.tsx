import { Check, ChevronDown, Layers } from 'lucide-react';
import { useMemo } from 'react';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { Button } from '../ui/Button.tsx';
import { type CommandGroup, MenuButton } from '../ui/Menu.tsx';

interface FloorPickerProps {
  plan: Plan;
  floor: string;
  onChange(floor: string): void;
  more?: readonly CommandGroup[];
}

export function FloorPicker({ plan, floor, onChange, more = [] }: FloorPickerProps) {
  const nameOf = namesOf(plan).floor;
  const commands = plan.floors
    .toReversed()
    .map(({ id }) => ({ label: nameOf(id), icon: id === floor ? Check : Layers, run: () => onChange(id) }));
  const name = nameOf(floor);
  const opener = useMemo(
    () => (
      <Button variant="quiet" icon={Layers} aria-label={`Floor: ${name}`}>
        <span>{name}</span>
        <ChevronDown size={14} aria-hidden />
      </Button>
    ),
    [name],
  );
  return (
    <div className="island canvas-controls floor-picker">
      <MenuButton label="Floors" groups={[{ commands }, ...more]} placement="top start">
        {opener}
      </MenuButton>
    </div>
  );
}
