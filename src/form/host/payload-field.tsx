import { useCallback, useContext, useId, useSyncExternalStore, type ReactNode } from 'react';
import { Message } from '../../components/message.js';
import type { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { parsePath } from '../../payload/paths/path.js';
import { schemaHas } from '../../rules/schema-paths.js';
import { useFormContext } from '../form-context.js';
import { useBeforePaint } from '../use-before-paint.js';
import { PlacedItem } from './placed-item.js';
import { PlacementContext, type Placement } from './placement.js';

export interface PayloadFieldProps {
  /** A value, a group or a list. `.` is all that has no other place. */
  readonly path: string;
}

/**
 * One item of the `PayloadForm` around it, with its label, help and error.
 *
 * @example
 * <PayloadForm schema={schema} xml={xml} onSubmit={store}>
 *   <PayloadField path="customer/name" />
 *   <PayloadField path="line" />
 *   <button type="submit">Send</button>
 * </PayloadForm>
 */
export function PayloadField({ path }: PayloadFieldProps): ReactNode {
  const placement = useContext(PlacementContext);
  if (!placement) throw new Error('A PayloadField must be among the children of a PayloadForm.');
  return <Placed path={path} {...placement} />;
}

function Placed({ path, placed, place }: PayloadFieldProps & Placement): ReactNode {
  const { controller, t } = useFormContext();
  const { root } = controller.payload;
  const id = useId();
  const fault = faultInPath(root, path);
  const item = useItemAt(fault ? undefined : path);
  useBeforePaint(() => item && place(id, item), [id, item, place]);
  if (fault) return <Message look="banner">{t('ruleProblem', { detail: fault })}</Message>;
  if (!item) return null;

  // No item is ever in the page twice: its ids would clash, and its radio buttons clear each other.
  const [holder] = [...(placed ?? [])].find(([, each]) => each === item) ?? [];
  const isDrawn = placed ? holder === id : item.kind === 'value';
  return isDrawn && <PlacedItem item={item} placed={[...(placed?.values() ?? [])]} />;
}

function faultInPath(root: ElementItem, path: string): string | undefined {
  const steps = parsePath(path);
  if (!steps || steps.some(({ name, index }) => name === '..' || index === '*'))
    return `PayloadField: "${path}" is not the path of one item, like "line[2]/@sku".`;
  return schemaHas(root.state.settings.schema, [root.xsdType], path)
    ? undefined
    : `PayloadField: the schema has no "${path}".`;
}

/** Rows come, go and move, and a choice switches, so a path leads to other items over time. */
function useItemAt(path: string | undefined): Item | undefined {
  const { plan, controller } = useFormContext();
  const { root } = controller.payload;
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [root.subscribe(listener), root.state.layoutChanges.subscribe(listener)];
      return () => stops.forEach((stop) => stop());
    },
    [root],
  );
  const find = (): Item | undefined => {
    const item = path === undefined ? undefined : plan.itemAt(path);
    return item?.ancestors.some(({ concealed }) => concealed) ? undefined : item;
  };
  return useSyncExternalStore(subscribe, find, find);
}
