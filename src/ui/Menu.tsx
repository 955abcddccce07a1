import type { ReactNode } from 'react';
import { Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, type PopoverProps } from 'react-aria-components';
import { type Command, shortcutLabel, shortcutsOf } from './command.ts';
import './overlays.css';

export interface CommandGroup {
  title?: string;
  commands: readonly Command[];
}

interface CommandMenuProps {
  label: string;
  groups: readonly CommandGroup[];
  onClose?(): void;
}

/** The inside of a menu, for a `Popover`. Labels must differ within a group. */
export function CommandMenu({ label, groups, onClose }: CommandMenuProps) {
  const filled = groups.filter((group) => group.commands.length > 0);
  return (
    <Menu className="menu" aria-label={label} onClose={onClose} autoFocus="first">
      {filled.map(({ title, commands }) => (
        <MenuSection key={title ?? commands[0]!.label} className="menu-group">
          {title && <Header className="menu-title">{title}</Header>}
          {commands.map((command) => (
            <CommandItem key={command.label} command={command} />
          ))}
        </MenuSection>
      ))}
    </Menu>
  );
}

function CommandItem({ command }: { command: Command }) {
  const { label, icon: Icon, enabled, run } = command;
  const [shortcut] = shortcutsOf(command);
  return (
    <MenuItem className="menu-item" textValue={label} isDisabled={enabled === false} onAction={() => run()}>
      {Icon && <Icon size={16} aria-hidden />}
      <span>{label}</span>
      {shortcut && <kbd aria-hidden>{shortcutLabel(shortcut)}</kbd>}
    </MenuItem>
  );
}

interface MenuButtonProps extends Omit<CommandMenuProps, 'onClose'> {
  placement?: PopoverProps['placement'];
  /** The `Button` or `IconButton` that opens it. */
  children: ReactNode;
}

export function MenuButton({ children, placement = 'bottom start', ...menu }: MenuButtonProps) {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover island" placement={placement} offset={6}>
        <CommandMenu {...menu} />
      </Popover>
    </MenuTrigger>
  );
}
