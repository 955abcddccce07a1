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

interface MenuContent {
  label: string;
  groups: readonly CommandGroup[];
}

interface CommandMenuProps extends MenuContent, Pick<PopoverProps, 'placement' | 'offset' | 'triggerRef'> {
  onClose(): void;
}

/**
 * A menu that is open for as long as it is rendered. Labels must differ within a group. A backdrop takes any press
 * outside it: a modal popover would make the page inert instead, and so restyle all of it, twice. It is set up as
 * a submenu is, since any other popover that is not modal closes when a panel's scroll position shifts.
 */
export function CommandMenu({ label, groups, onClose, ...position }: CommandMenuProps) {
  const filled = groups.filter((group) => group.commands.length > 0);
  return (
    <Popover
      {...position}
      className="popover island"
      aria-label={label}
      isOpen
      isNonModal
      trigger="SubmenuTrigger"
      onOpenChange={onClose}
    >
      <div className="menu-backdrop" aria-hidden onClick={onClose} />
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
    </Popover>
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

interface MenuButtonProps extends MenuContent {
  placement?: PopoverProps['placement'];
  /** The `Button` or `IconButton` that opens it. */
  children: ReactNode;
}

/** Its commands are new at each render of its owner. By this route they reach an open menu, and cost a shut one nothing. */
const Commands = createContext<MenuContent>({ label: '', groups: [] });

/** Left mounted, a closing popover would render again and restyle the page, to look for an animation that it lacks. */
function OpenMenu({ placement }: Pick<MenuButtonProps, 'placement'>) {
  const trigger = use(OverlayTriggerStateContext);
  return trigger?.isOpen && <CommandMenu {...use(Commands)} placement={placement} offset={6} onClose={trigger.close} />;
}

export const MenuButton = ({ children, placement = 'bottom start', ...menu }: MenuButtonProps) => (
  <Commands value={menu}>
    <Trigger placement={placement}>{children}</Trigger>
  </Commands>
);

const Trigger = memo(({ children, placement }: Pick<MenuButtonProps, 'children' | 'placement'>) => (
  <MenuTrigger>
    {children}
    <OpenMenu placement={placement} />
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
