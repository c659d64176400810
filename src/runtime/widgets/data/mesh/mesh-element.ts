import type { Component } from '../../../core/component.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { phoneClass } from '../../base/phone.js';
import type { Frozen } from '../frozen/frozen.js';
import type { HeadElement } from '../header/head-element.js';
import type { HeaderElement } from '../header/header-element.js';
import { Pager } from '../paging/pager.js';
import type { Paging } from '../paging/paging.js';
import styles from './mesh.css.js';
import type { Mesh } from './mesh.js';
import { childWithTag, TableRow } from './parts.js';

/** The properties and the parts that grid, listbox and tree share. */
export class MeshElement extends withProperties(HtmlBasedComponent, {
  mold: prop.choice<string>('default', 'paging'),
  pageSize: prop.integer(20),
  /** Counted from 0. */
  activePage: prop.integer(),
  /** A paging component outside, to use in the paging mold. */
  paginal: prop.any<Paging | null>(null, (value) => (value || null) as Paging | null),
  pagingPosition: prop.choice('bottom', 'top', 'both'),
  pagingDisabled: prop.flag(),
  /** Makes a page as long as fits the height. */
  autopaging: prop.flag(),
  /** Makes columns without a width as wide as their content. */
  sizedByContent: prop.flag(),
  /** Who takes the width that is left over: `true` for all columns, or the index of one. */
  span: prop.any<string | boolean | number>(false),
  /** The width of the table inside, which scrolls if it is wider than the component. */
  innerWidth: prop.text('100%'),
  /** Shown while there are no rows. */
  emptyMessage: prop.text(),
  /** The class of every second row. */
  oddRowSclass: prop.any<string | null>(null),
}) {
  static override events = ['onPaging', 'onPageSize', 'onAfterRender', 'onScrollPos', 'onInnerWidth'];
  static override styles = [styles];

  /** @internal */
  readonly pager = new Pager(this as MeshElement as Mesh);
  /** Every cell asks for it, and the rows of a listbox are among the same children. */
  #head: HeadElement | null | undefined;

  override get oddRowSclass(): string {
    return super.oddRowSclass ?? `${this.zclass}-odd`;
  }

  override set oddRowSclass(name: string | null) {
    super.oddRowSclass = name;
  }

  override get paginal(): Paging | null {
    this.pager.range();
    return this.pager.paging ?? super.paginal;
  }

  override set paginal(paging: Paging | null) {
    if (paging !== this.pagingChild) super.paginal = paging;
  }

  /** The paging component that the paging mold made. */
  get pagingChild(): Paging | null {
    return this.pager.own[0] ?? null;
  }

  override get pageSize(): number {
    return this.pager.paging?.pageSize ?? super.pageSize;
  }

  override set pageSize(size: number) {
    if (this.pager.paging) this.pager.paging.pageSize = size;
    super.pageSize = size;
  }

  override get activePage(): number {
    return this.paginal?.activePage ?? super.activePage;
  }

  /** A row stands for its page. */
  override set activePage(page: number | Component) {
    if (page instanceof Object) this.turnToRow(page);
    else {
      super.activePage = page;
      if (this.pager.paging) this.pager.paging.activePage = page;
    }
  }

  get pageCount(): number {
    return this.paginal?.pageCount ?? 1;
  }

  /** The row of headers and the auxheads. */
  get heads(): Component[] {
    return this.partsIn('head');
  }

  get frozen(): Frozen | null {
    return childWithTag(this, 'frozen');
  }

  /** @internal */
  get head(): HeadElement | null {
    if (this.#head === undefined)
      this.#head = (this.children.find((child) => 'sizable' in child) as HeadElement | undefined) ?? null;
    return this.#head;
  }

  /** @internal */
  get headers(): readonly HeaderElement[] {
    return (this.head?.children ?? []) as readonly HeaderElement[];
  }

  /** @internal How many rows high the component is, or 0. */
  get heightInRows(): number {
    return 0;
  }

  /** @internal */
  partsIn(section: 'head' | 'foot'): TableRow[] {
    return this.children.filter(
      (child): child is TableRow => child instanceof TableRow && child.section === section,
    );
  }

  /** @internal */
  requestRefresh(): void {}

  /** @internal */
  redrawRows(): void {}

  protected turnToRow(_row: Component): void {}

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.#head = undefined;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'pagingDisabled' && this.pager.paging) this.pager.paging.disabled = this.pagingDisabled;
    if (name !== 'mold' && name !== 'paginal' && name !== 'pagingPosition') return;
    this.pager.link();
    this.requestRefresh();
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-mesh', this.autopaging && `z-${this.tag}-autopaging`, phoneClass(this)];
  }
}
