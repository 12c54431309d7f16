import type { Registry } from './registry.js';
import type { Widget } from './widget.js';

/** A `box` is one `Input` or `Select`. The others are the registry's widgets of those names. */
type Base = 'box' | 'string' | 'enumeration';
type Built = Widget & { builtOn?: readonly Base[] };
type Framing = 'box' | 'labelled' | undefined;

/** Says that a widget draws just one of these, and hands it its props. */
export function builtOn<W extends Widget>(bases: readonly Base[], widget: W): W {
  return Object.assign(widget, { builtOn: bases });
}

/** Where a widget's label can go. Unless all that it may draw agree, the field keeps it. */
export function framingOf(widget: Built, registry?: Registry): Framing {
  if (widget.ownsLabel) return 'labelled';
  const [first, ...others] = (widget.builtOn ?? []).map((base): Framing =>
    base === 'box' ? base : registry && framingOf(registry.get(base)),
  );
  return others.every((each) => each === first) ? first : undefined;
}
