import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire, track } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { restoreLook } from '../../../theme/preferences.js';
import { lookListeners, Themes } from '../../../theme/themes.js';
import fieldStyles from '../../input/input-element/field.css.js';
import selectStyles from '../../input/selectbox/select.css.js';

/** A choice among the registered themes. It fires `onChange` once the new one is shown. */
export class Themeselector extends withProperties(HtmlBasedComponent, {
  /** Its name for screen readers. */
  label: prop.text('Theme'),
}) {
  static override tag = 'themeselector';
  static override childTags = [];
  static override events = ['onChange'];
  static override styles = [fieldStyles, selectStyles];

  protected override createElement(): HTMLElement {
    const select = h('select');
    const redraw = (): void => this.redraw();
    const switched = (): void => fire(new Event('onChange', this, Themes.getCurrentTheme()));
    select.onchange = () => track(Themes.setTheme(select.value).then(switched).finally(redraw));
    restoreLook();
    lookListeners.add(redraw);
    this.onUndraw(() => lookListeners.delete(redraw));
    return select;
  }

  protected override stateClasses(): string[] {
    return ['z-field'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const current = Themes.getCurrentTheme();
    element.ariaLabel = this.label;
    element.replaceChildren(
      ...[...new Set([...Themes.getThemes(), current])].map(
        (name) => new Option(Themes.getDisplayName(name), name, false, name === current),
      ),
    );
  }
}
