import { shareClass } from '../../copies/shared.js';
import type { Name, Scope } from '../../xml/names.js';
import { rootScope } from '../../xml/names.js';
import type { XmlAttribute } from '../../xml/tree.js';
import type { AttributeUse, Annotations, Preset, SimpleType } from '../../xsd/model.js';
import { annotationsFor } from './item-type.js';
import { holdsOthersWork } from '../versions/others-work.js';
import type { Item } from './item.js';
import { NamedItem, type Standing } from './named-item.js';

export class AttributeItem extends NamedItem {
  readonly kind = 'value';
  readonly parts: readonly Item[] = [];

  constructor(
    parent: Item,
    readonly use: AttributeUse,
    readonly source: XmlAttribute | undefined,
    readonly standing: Standing = 'declared',
  ) {
    super(parent.state, { parent, optional: !use.required });
  }

  get xmlName(): Name {
    return this.use.name;
  }

  get xsdType(): SimpleType {
    return this.use.type;
  }

  get declaredType(): SimpleType {
    return this.use.type;
  }

  get valueType(): SimpleType {
    return this.use.type;
  }

  get preset(): Preset | undefined {
    return this.use.preset;
  }

  override get annotations(): Annotations {
    return annotationsFor(this.use);
  }

  get loadedText(): string | undefined {
    return this.source?.value;
  }

  get scope(): Scope {
    return this.owner?.scope ?? rootScope;
  }

  get filled(): boolean {
    return this.holdsText;
  }

  get written(): boolean {
    if (this.writtenByRule !== undefined) return this.writtenByRule;
    if (this.filled || !this.mandatory) return this.filled;
    return this.entered !== undefined || (this.impliesParts && this.impliedText !== undefined);
  }

  protected override asLoaded(): Item {
    return new AttributeItem(this.parent ?? this, this.use, this.source, this.standing);
  }

  override asArrived(): Item | undefined {
    const { owner } = this;
    const once = owner && this.state.arrival.attributeOnceIn(owner, this.xmlName);
    if (!once || holdsOthersWork(this)) return undefined;
    return new AttributeItem(owner, this.use, once[0], this.standing);
  }

  protected reset(): void {
    this.entered = undefined;
  }
}
shareClass('AttributeItem', AttributeItem);
