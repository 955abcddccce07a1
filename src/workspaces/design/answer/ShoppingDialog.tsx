import { Download } from 'lucide-react';
import type { Reason } from '../../../analysis/reasons.ts';
import { shoppingCsv, shoppingList } from '../../../files/shopping-list.ts';
import { hasPrices } from '../../../plan/selection.ts';
import { useAnswer } from '../../../store/answer-store.ts';
import { usePlan } from '../../../store/plan-store.ts';
import { formatMoney } from '../../../text/money.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { download } from '../../../ui/download.ts';
import { Modal } from '../../../ui/Modal.tsx';

interface ShoppingProps {
  selection: string[];
  reasons?: Reason[];
  onClose(): void;
}

export function ShoppingDialog({ selection, reasons, onClose }: ShoppingProps) {
  const plan = usePlan();
  const cautions = useAnswer()?.cautions ?? [];
  const list = shoppingList(plan, selection, reasons ?? [], cautions);
  const save = () => download(`${plan.name} shopping list`, 'csv', shoppingCsv(list, plan.currency), 'text/csv');
  return (
    <Modal title="Shopping list" wide onClose={onClose}>
      <table className="table shopping">
        <thead>
          <tr>
            <th>What</th>
            <th>Where</th>
            <th>Why</th>
            <th className="number">Price</th>
          </tr>
        </thead>
        <tbody>
          {list.items.map(({ id, what, where, why, price }) => (
            <tr key={id}>
              <td>{what}</td>
              <td>{where}</td>
              <td>{why}</td>
              <td className="number">{formatMoney(price, plan.currency)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {list.totals.map(({ label, price }) => (
            <tr key={label}>
              <th scope="row" colSpan={3}>
                {label}
              </th>
              <th className="number">{formatMoney(price, plan.currency)}</th>
            </tr>
          ))}
        </tfoot>
      </table>
      {list.warnings.map((warning) => (
        <Callout key={warning}>{warning}</Callout>
      ))}
      {!hasPrices(plan) && (
        <p className="muted small">Every sensor counts as 1 until you set prices, under Prices and limits.</p>
      )}
      <div className="modal-actions">
        <Button variant="primary" icon={Download} isDisabled={!reasons} onPress={save}>
          Download as CSV
        </Button>
      </div>
    </Modal>
  );
}
