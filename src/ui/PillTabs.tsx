import { Tab, TabList } from 'react-aria-components';
import './fields.css';

interface PillTabsProps {
  label: string;
  tabs: readonly { id: string; name: string }[];
  /** The id of the element that they control, if that is no `TabPanel`. */
  panel?: string;
}

/** The row of tabs inside a `Tabs`. It looks like `Segmented`. */
export function PillTabs({ label, tabs, panel }: PillTabsProps) {
  const controlling = (props: object) => <div {...props} aria-controls={panel} />;
  return (
    <TabList className="segmented pill-tabs" aria-label={label}>
      {tabs.map(({ id, name }) => (
        <Tab key={id} id={id} className="segment" render={panel ? controlling : undefined}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
