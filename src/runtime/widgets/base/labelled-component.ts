import { HtmlBasedComponent } from '../../core/html-based-component.js';
import { nameFromLabel } from './name-from-label.js';

/** The base of inputs that have no label of their own, and so take their name from the one beside them. */
export class LabelledComponent extends HtmlBasedComponent {
  override drawElement(): HTMLElement {
    if (!this.element) nameFromLabel(this);
    return super.drawElement();
  }
}
