import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { openDockView } from './dock-view.js';
import styles from './goldenlayout.css.js';

type Side = 'north' | 'south' | 'east' | 'west' | 'stack';

/** A tab of a golden layout. */
export class GoldenPanel extends withProperties(HtmlBasedComponent, {
  /** Where it starts. Panels of one area are tabs of one stack. */
  area: prop.text(),
  title: prop.text('Panel'),
  closable: prop.flag(true),
  /** Whether the user can drag its tab elsewhere. */
  draggable: prop.text('true'),
  /** Whether the user can dock another panel on it. */
  droppable: prop.text('true'),
}) {
  static override tag = 'goldenpanel';
  static override parentTags = ['goldenlayout'];
  static override events = ['onActive', 'onPanelDrop', 'onFlexSize', 'onClose', 'onMaximize', 'onMinimize'];

  /** @internal Where `addPanel` asked for it. */
  placement: { target: GoldenPanel | null; side: Side } | undefined;

  /** Detaches the panel, unless a listener has stopped the event. */
  onClose(): void {
    this.detach();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    this.parent?.redraw();
  }
}

/** Panels that the user can resize, stack as tabs, and drag to dock elsewhere. */
export class GoldenLayout extends withProperties(LibraryElement, {
  /** The first arrangement: a line for each row, and an area's name for each cell. */
  areas: prop.text(),
  /** Which way the layout is divided first. */
  orient: prop.choice('vertical', 'horizontal'),
}) {
  static override tag = 'goldenlayout';
  static override packages = ['dockview'];
  static override childTags = ['goldenpanel'];
  static override events = ['onMatrixUpdate'];
  static override styles = [styles];

  /** Adds a panel at a side of the layout, or of another panel. */
  addPanel(panel: GoldenPanel, target: GoldenPanel | Side, side: Side = 'stack'): void {
    panel.placement = typeof target === 'string' ? { target: null, side: target } : { target, side };
    this.appendChild(panel);
  }

  /** @internal */
  protected override openView(stage: HTMLElement): Promise<View> {
    return openDockView(this, stage);
  }
}
