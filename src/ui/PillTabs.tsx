import { Tab, TabList } from 'react-aria-components';
import './fields.css';

/** The row of tabs inside a `Tabs`. It looks like `Segmented`. */
export function PillTabs({ label, tabs }: { label: string; tabs: readonly { id: string; name: string }[] }) {
  return (
    <TabList className="segmented pill-tabs" aria-label={label}>
      {tabs.map(({ id, name }) => (
        <Tab key={id} id={id} className="segment">
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
