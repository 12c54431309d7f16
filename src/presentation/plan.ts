import type { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import type { NamedItem } from '../payload/items/named-item.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';

/** `document` arranges the page as a person would. `tree` gives one section for each element. */
export type Presentation = 'document' | 'tree';

/**
 * What a page shows, and where. A node's content is worked out when it is asked for, from the items
 * as they are then, so a plan lasts through edits and costs nothing for rows that nobody sees.
 */
export interface Plan {
  readonly root: PlanNode;
  /** Copies of the key facts, for the top of the page. */
  readonly summary: () => readonly Fact[];
  /** The items that the summary follows. They stay the same until an item moves. */
  readonly summarySources: () => readonly Item[];
  /** Nothing can be edited, so a label and its value share a line. */
  readonly isReading: boolean;
  /** A big form, in which room matters. */
  readonly isDense: boolean;
  /** Adding and removing sit in menus, rather than in buttons beside each item. */
  readonly hasMenus: boolean;
  /** A big form that starts from nothing. */
  readonly isNew: boolean;
  /** There is enough to need an outline and a search. */
  readonly isLong: boolean;
  /** An item on its own, for a widget that arranges a group's parts itself. */
  readonly nodeOf: (item: Item) => PlanNode;
  /** The item that a host means by a path, as in a layout. */
  readonly itemAt: (path: string) => Item | undefined;
  /** An item for a host's own markup, less its parts that are drawn elsewhere. */
  readonly nodesApart: (item: Item, elsewhere: readonly Item[], prefix?: string) => PlanNode[];
}

export interface Fact {
  readonly item: NamedItem;
  readonly label: string;
  /** What is read before it: a given name before the family name. */
  readonly lead: NamedItem | undefined;
  readonly unit: NamedItem | undefined;
  /** The codes that say what an amount is. */
  readonly notes: readonly NamedItem[];
  readonly isAmount: boolean;
}

export type PlanNode =
  | FieldNode
  | SectionNode
  | ListNode
  | TableNode
  | RowNode
  | StandInNode
  | BandNode
  | PanelNode
  | TabsNode;

/** A row of a list that has its own buttons to move and remove it. */
export interface RowPlace {
  readonly index: number;
  readonly isLast: boolean;
  readonly canRemove: boolean;
}

interface ItemNode<I extends Item> {
  readonly item: I;
  readonly label: string;
  readonly place?: RowPlace | undefined;
}

export type Size = 'short' | 'long' | 'full';

export interface FieldNode extends ItemNode<NamedItem> {
  readonly kind: 'field';
  /** Undefined where the host has given a width. */
  readonly size: Size | undefined;
  /** The attribute that is read with the value, as in "729.00 EUR". */
  readonly unit: FieldNode | undefined;
  /** The least number of decimals to read it with, so that it lines up with its neighbours. */
  readonly scale: number | undefined;
  /** It is one of several amounts, which end on one line. */
  readonly isAligned: boolean;
  /** For an attribute that follows its value: the start of its label, which the eye does not need. */
  readonly owner: string | undefined;
  /** For a unit that came filled in, in a table: the arrow keys reach it, and the Tab key passes by. */
  readonly isSkipped?: boolean;
  /** In a row of a matrix: the index of its column. */
  readonly column?: number | undefined;
  /** For a blank unit in a table: what the other rows have. */
  readonly hint?: string | undefined;
  /** For the type of a typed value: its column's heading says it already. */
  readonly isSaid?: boolean;
  /** It waits behind the "more" of its section. */
  readonly isDetail: boolean;
  /** Its other attributes. */
  readonly content: () => readonly PlanNode[];
}

/**
 * A `part` is a large share of the page, with `major` sections in it, and those hold `minor` ones.
 * A `caption` is a part with nothing of its own but its name.
 * An `untitled` section has its title for screen readers only. A `merged` one is no section to the
 * eye: its content flows on in the section around it.
 */
export type Look = 'page' | 'part' | 'caption' | 'major' | 'minor' | 'untitled' | 'merged';

export interface Framed<I extends Item> extends ItemNode<I> {
  readonly look: Look;
  /** How many titles lie around its own. */
  readonly depth: number;
  /** Tells apart two plans of one item, from which others have taken different parts. */
  readonly without: string;
  /** It answers for the minor sections in it: its "more" shows their details too. */
  readonly isMain: boolean;
  /** False where it is not worth looking for any. */
  readonly mayHaveDetails: boolean;
  /** It has the menu that adds and removes, for itself and for the sections in it that have none. */
  readonly hasMenu: boolean;
  /** For one that starts shut: how many values it holds. */
  readonly foldedValues: number | undefined;
}

/** A group, a sequence or a choice. */
export interface SectionNode extends Framed<Item> {
  readonly kind: 'section';
  /** For a choice: it has radio buttons or a select. Without, a menu switches it. */
  readonly hasPicker: boolean;
  /** For a group: it has a select for its `xsi:type`. Without, a menu switches it. */
  readonly picksType: boolean;
  /** It has its own button to remove it. */
  readonly hasButtons: boolean;
  /** It holds amounts alone, which stand under one another. */
  readonly isLedger: boolean;
  /** For the page: its own fields need a title, as sections follow them. */
  readonly isHeaded: boolean;
  /** What the host's layout brings here from further in. */
  readonly borrowed: () => readonly Item[];
  readonly content: () => readonly PlanNode[];
}

interface Listing extends Framed<RepeatItem> {
  /** What "Add" calls a row. */
  readonly rowName: string;
  /** It has its own button to add a row. */
  readonly hasButtons: boolean;
  readonly rows: () => readonly Item[];
}

/** A list whose rows are fields or sections. */
export interface ListNode extends Listing {
  readonly kind: 'list';
  /** It has too many rows for one menu or one "more", so each has its buttons and shows all. */
  readonly isLong: boolean;
  readonly nodesOf: (row: Item, index: number) => readonly PlanNode[];
}

export interface TableNode extends Listing {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  /** The first column counts the rows, or there is only one, so they need no number beside it. */
  readonly isNumbered: boolean;
  /** A row with nothing more than details leaves them to the "more" of the table, or of its section. */
  readonly poolsDetails: boolean;
  /** It came with no row. */
  readonly isNew: boolean;
  /** The indexes of the columns that are added up. */
  readonly summed: readonly number[];
  /** Rows are expected to hold more than their cells. */
  readonly hasRests: boolean;
  /** The index of the first row that starts open, as the rests would hide too much of the page. */
  readonly opensFrom: number;
  readonly sumOf: (column: Column) => Sum | undefined;
  readonly rowOf: (row: Item, index: number) => RowNode;
}

/** The way from a row to one of its values: a part's key, and for a choice the branch. */
export type Route = readonly {
  readonly key: string;
  readonly at: number;
  readonly branch?: number | undefined;
  /** Any branch will do, so that rows of several kinds share the columns that they have in common. */
  readonly isAnyBranch?: boolean;
  /** In a list of typed values: the one that came with this type. */
  readonly tag?: string | undefined;
}[];

export interface Sum {
  readonly text: string;
  readonly unit: string | undefined;
}

export interface Column {
  readonly label: string;
  readonly route: Route;
  readonly holds: 'number' | 'amount' | 'date' | 'moment' | 'flag' | 'code' | 'text' | 'prose';
  /** The least width of its inputs, in ems. */
  readonly width: number;
  readonly isRequired: boolean;
  readonly scale: number | undefined;
  /** The units that its cells came with. */
  readonly units: readonly string[];
}

export interface RowNode extends ItemNode<Item> {
  readonly kind: 'row';
  /** One for each column. A row of another shape has gaps, and a rule may conceal a cell. */
  readonly cells: readonly (FieldNode | undefined)[];
  /** What the cells leave out. */
  readonly rest: SectionNode;
  readonly hasMenu: boolean;
}

/**
 * An item that is not drawn as its content. A `marker` is a tick box, an `offer` a button that adds
 * it, and a `blank` a group with nothing in it. Of a `remnant` all is drawn elsewhere but its faults.
 * A `note` is its help, as Markdown.
 */
export type StandInNode =
  | (ItemNode<ElementItem> & { readonly kind: 'marker' })
  | (ItemNode<Item> & { readonly kind: 'offer' | 'blank' | 'remnant' | 'note' });

/**
 * Small `blocks` share the width, or `flow` on in the columns of the fields before them. A `pair`
 * halves the width, and a `run` is a stretch of very many fields. `offers` are the sections that a
 * new document could also have.
 */
export interface BandNode {
  readonly kind: 'band';
  readonly key: string;
  readonly look: 'blocks' | 'flow' | 'pair' | 'run' | 'offers' | 'matrix';
  /** For a `matrix`, whose sections are one line each: the labels that they share. */
  readonly headings?: readonly string[] | undefined;
  /** Of three blocks, the last two are twins, which stay together where only two fit. */
  readonly isLed: boolean;
  readonly nodes: readonly PlanNode[];
}

/** A section of the host's layout. */
export interface PanelNode {
  readonly kind: 'panel';
  readonly key: string;
  readonly label: string | undefined;
  readonly look: 'major' | 'minor';
  readonly depth: number;
  readonly columns: 1 | 2 | 3 | 4 | undefined;
  readonly collapsed: boolean | undefined;
  readonly nodes: readonly PlanNode[];
}

export interface TabsNode {
  readonly kind: 'tabs';
  readonly key: string;
  readonly nodes: readonly PanelNode[];
}

export function keyOf(node: PlanNode): string {
  return 'item' in node ? node.item.id : node.key;
}

/** The outermost items that a node stands for. */
export function itemsOf(node: PlanNode): Item[] {
  return 'item' in node ? [node.item] : node.nodes.flatMap(itemsOf);
}
