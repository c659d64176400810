import { toFlag } from '../../../core/convert.js';
import { prop, withProperties } from '../../../core/property.js';
import { Label } from '../../essential/label/label.js';
import { drawToggle, isOpenInModel, membersOf, openInModel } from '../source/grouping.js';
import type { RowKind } from '../source/row-source.js';
import { Row } from './row.js';

/** A row whose `label` is the text of its first label, which is made if there is none. */
class LabelledRow extends withProperties(Row, { label: prop.text() }) {
  override get label(): string {
    return this.#firstLabel?.value ?? '';
  }

  override set label(text: string) {
    const label = this.#firstLabel ?? new Label();
    label.value = text;
    if (!label.parent) this.insertBefore(label, this.children[0] ?? null);
  }

  get #firstLabel(): Label | undefined {
    const [first] = this.children;
    const candidate = first?.tag === 'cell' ? first.children[0] : first;
    return candidate instanceof Label ? candidate : undefined;
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    if (this.kind === 'group') element.dataset.fill = '';
    return element;
  }
}

/** The head of the rows that follow it, which it opens and closes. */
export class Group extends withProperties(LabelledRow, { opened: prop.flag(true) }) {
  static override tag = 'group';
  static override events = ['onOpen'];

  #toggle: HTMLElement | undefined;

  constructor(label?: string, value?: unknown) {
    super();
    if (label) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  override get kind(): RowKind {
    return 'group';
  }

  override get opened(): boolean {
    return isOpenInModel(this) ?? super.opened;
  }

  override set opened(isOpen: boolean) {
    super.opened = isOpen;
    openInModel(this, toFlag(isOpen));
  }

  get items(): Row[] {
    return membersOf(this).filter((row) => row.kind === 'item') as Row[];
  }

  get itemCount(): number {
    return this.items.length;
  }

  get visibleItemCount(): number {
    return this.items.filter((row) => row.visible).length;
  }

  get groupfoot(): Groupfoot | null {
    return (membersOf(this).find((row) => row.kind === 'groupfoot') as Groupfoot | undefined) ?? null;
  }

  get groupfootIndex(): number {
    return this.groupfoot?.index ?? -1;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.opened && 'z-group-open'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#toggle = drawToggle(this, this.#toggle);
  }

  protected override placeChildren(element: HTMLElement): void {
    super.placeChildren(element);
    const cell = element.firstElementChild;
    const content = cell?.matches('.z-cell') ? cell : cell?.firstElementChild;
    if (content?.firstChild !== this.#toggle) content?.prepend(this.#toggle!);
  }
}

/** The last row of a group. */
export class Groupfoot extends LabelledRow {
  static override tag = 'groupfoot';

  constructor(label?: string, value?: unknown) {
    super();
    if (label) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  override get kind(): RowKind {
    return 'groupfoot';
  }
}
