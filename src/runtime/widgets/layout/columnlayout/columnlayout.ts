import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import styles from './columnlayout.css.js';

/** Columns side by side. A width in percent is a share of what the columns of fixed width leave. */
export class Columnlayout extends HtmlBasedComponent {
  static override tag = 'columnlayout';
  static override childTags = ['columnchildren'];
  static override styles = [styles];

  protected override stateClasses(): (string | false)[] {
    return ['z-flex-row'];
  }
}

/** A column of a columnlayout. */
export class Columnchildren extends HtmlBasedComponent {
  static override tag = 'columnchildren';
  static override parentTags = ['columnlayout'];

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.style.flex = this.width.endsWith('%') ? `${parseFloat(this.width) / 100} 1 0px` : '';
  }
}
