import { Download, Printer } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { type Chosen, NEVER_DETECTED } from '../../../analysis/agreement.ts';
import type { Reason } from '../../../analysis/reasons.ts';
import { NOTHING_ELSE, shoppingCsv, shoppingList } from '../../../files/shopping-list.ts';
import { hasPrices } from '../../../plan/selection.ts';
import { isAimed } from '../../../plan/sight/aim.ts';
import { enabledWishes, isSecret } from '../../../plan/wishes.ts';
import type { Judgement } from '../../../store/chosen-store.ts';
import { usePlan } from '../../../store/plan-store.ts';
import { isolated } from '../../../text/direction.ts';
import { formatMoney } from '../../../text/money.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { CountingOffer } from '../../../ui/CountingOffer.tsx';
import { download } from '../../../ui/device-files.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { useHeldWhileFading } from '../use-held-while-fading.ts';

const FittingPlan = lazy(() => import('./FittingPlan.tsx'));

interface ShoppingProps {
  judgement: Judgement;
  reasons?: Reason[];
}

export function ShoppingButton(props: ShoppingProps) {
  const [isOpen, setOpen] = useState(false);
  const { chosen } = props.judgement;
  const isEmpty = useHeldWhileFading(!chosen?.selection.length);
  return (
    <>
      <Button isDisabled={isEmpty} onPress={() => setOpen(true)}>
        Shopping list
      </Button>
      {isOpen && chosen && <ShoppingDialog {...props} chosen={chosen} onClose={() => setOpen(false)} />}
    </>
  );
}

function ShoppingDialog({ judgement, chosen, reasons, onClose }: ShoppingProps & { chosen: Chosen; onClose(): void }) {
  const plan = usePlan();
  const list = shoppingList(plan, chosen, reasons ?? [], judgement.standings);
  const save = () => download(`${plan.name} shopping list`, 'csv', shoppingCsv(list, plan.currency), 'text/csv');
  return (
    <Modal title="Shopping list" wide onClose={onClose}>
      <p className="muted">
        {list.chooser}, for {isolated(plan.name)}.
      </p>
      <table className="table shopping">
        <thead>
          <tr>
            <th>What</th>
            <th>Where</th>
            <th className="shopping-private">Why</th>
            <th className="number">Price</th>
          </tr>
        </thead>
        <tbody>
          {list.items.map(({ id, what, where, setting, why, price }) => (
            <tr key={id}>
              <td>{what}</td>
              <td>
                {where}
                {setting && <p className="muted small">{setting}</p>}
              </td>
              <td className="shopping-private">{why}</td>
              <td className="number">{formatMoney(price, plan.currency)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {list.totals.map(({ label, price }) => (
            <tr key={label}>
              <th scope="row" colSpan={2}>
                {label}
              </th>
              <td className="shopping-private" />
              <th className="number">{formatMoney(price, plan.currency)}</th>
            </tr>
          ))}
        </tfoot>
      </table>
      {plan.sensors.some((sensor) => isAimed(plan, sensor)) && (
        <Suspense>
          <FittingPlan plan={plan} selection={chosen.selection} />
        </Suspense>
      )}
      <Sentences title="What the household must do" sentences={list.habits} />
      <Sentences
        title="What must not be fitted"
        sentences={[...list.forbidden, ...(enabledWishes(plan).some(isSecret) ? [NOTHING_ELSE] : [])]}
      />
      <div className="stack shopping-private">
        {list.warnings.map((warning) => (
          <Callout key={warning}>{warning}</Callout>
        ))}
        {list.promises.length > 0 && <h3>What these promise</h3>}
        <ul className="bullets">
          {list.promises.map((wish) => (
            <li key={wish.id}>
              {wish.title}
              <Rules wish={wish} />
            </li>
          ))}
        </ul>
        <CountingOffer standings={list.promises} />
      </div>
      <p className="muted small">{NEVER_DETECTED}</p>
      {!hasPrices(plan) && (
        <p className="muted small">Every sensor counts as 1 until you set prices, under Prices and limits.</p>
      )}
      {plan.sensors.some(({ device }) => device) && (
        <p className="muted small">Prices are a rough guide until you correct them, under Prices and limits.</p>
      )}
      <div className="modal-actions">
        <Button icon={Printer} isDisabled={!reasons} onPress={() => print()}>
          Print for the installer
        </Button>
        <Button variant="primary" icon={Download} isDisabled={!reasons} onPress={save}>
          Download as CSV
        </Button>
      </div>
    </Modal>
  );
}

function Sentences({ title, sentences }: { title: string; sentences: string[] }) {
  if (sentences.length === 0) return null;
  return (
    <section className="stack">
      <h3>{title}</h3>
      <ul className="bullets">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </section>
  );
}
