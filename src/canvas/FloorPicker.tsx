import { Check, ChevronDown, Layers } from 'lucide-react';
import { byId } from '../plan/ids.ts';
import type { Floor } from '../plan/plan.ts';
import { Button } from '../ui/Button.tsx';
import { type CommandGroup, MenuButton } from '../ui/Menu.tsx';

interface FloorPickerProps {
  floors: readonly Floor[];
  floor: string;
  onChange(floor: string): void;
  more?: readonly CommandGroup[];
}

export function FloorPicker({ floors, floor, onChange, more = [] }: FloorPickerProps) {
  const nameOf = (id: string) => byId(floors).get(id)?.name || `Floor ${floors.findIndex((one) => one.id === id) + 1}`;
  const commands = floors
    .toReversed()
    .map(({ id }) => ({ label: nameOf(id), icon: id === floor ? Check : Layers, run: () => onChange(id) }));
  return (
    <div className="island canvas-controls floor-picker">
      <MenuButton label="Floors" groups={[{ commands }, ...more]} placement="top start">
        <Button variant="quiet" icon={Layers} aria-label={`Floor: ${nameOf(floor)}`}>
          <span>{nameOf(floor)}</span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      </MenuButton>
    </div>
  );
}
