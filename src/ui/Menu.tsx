import type { LucideIcon } from 'lucide-react';
import { createContext, memo, type ReactNode, use, useMemo } from 'react';
import {
  Header,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  OverlayTriggerStateContext,
  Popover,
  type PopoverProps,
} from 'react-aria-components';
import { IconButton } from './Button.tsx';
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

/** Its commands are new at each render of its owner. By this route they reach an open menu, and cost a shut one nothing. */
const Commands = createContext<CommandMenuProps>({ label: '', groups: [] });
const CurrentMenu = () => <CommandMenu {...use(Commands)} />;

export const MenuButton = ({ children, placement = 'bottom start', ...menu }: MenuButtonProps) => (
  <Commands value={menu}>
    <Trigger placement={placement}>{children}</Trigger>
  </Commands>
);

/** Left mounted, a closing popover would render again and restyle the page, to look for an animation that it lacks. */
const WhileOpen = ({ children }: { children: ReactNode }) => use(OverlayTriggerStateContext)?.isOpen && children;

const Trigger = memo(({ children, placement }: Pick<MenuButtonProps, 'children' | 'placement'>) => (
  <MenuTrigger>
    {children}
    <WhileOpen>
      <Popover className="popover island" placement={placement} offset={6}>
        <CurrentMenu />
      </Popover>
    </WhileOpen>
  </MenuTrigger>
));

interface IconMenuProps extends Omit<MenuButtonProps, 'children'> {
  icon: LucideIcon;
  /** The button's label, if not the menu's. */
  opener?: string;
}

/** A menu behind an icon. */
export function IconMenu({ icon, label, opener = label, ...menu }: IconMenuProps) {
  const button = useMemo(() => <IconButton icon={icon} label={opener} />, [icon, opener]);
  return (
    <MenuButton label={label} {...menu}>
      {button}
    </MenuButton>
  );
}
