import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { glyph } from '../../base/tool-button.js';
import { activateByKeys } from '../link.js';
import type { Stepbar } from './stepbar.js';

/** One step of a stepbar. */
export class Step extends withProperties(HtmlBasedComponent, {
  title: prop.text(),
  complete: prop.flag(),
  error: prop.flag(),
  iconSclass: prop.text(),
}) {
  static override tag = 'step';
  static override childTags = [];
  static override parentTags = ['stepbar'];

  get stepbar(): Stepbar | null {
    return this.parent as Stepbar | null;
  }

  get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  protected override createElement(): HTMLElement {
    const content = activateByKeys(
      h('span', 'z-step-content', h('span', 'z-step-icon'), h('span', 'z-step-title')),
    );
    content.onclick = () => this.stepbar?.choose(this);
    return Object.assign(h('div', '', content), { role: 'listitem' });
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.stepbar?.activeStep === this && 'z-step-active',
      this.complete && 'z-step-complete',
      this.error && 'z-step-error',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const content = element.firstElementChild!;
    const [icon, title] = content.children;
    const state = this.error ? 'Error' : this.complete && 'Complete';
    const sign = state ? glyph(this.error ? 'warning' : 'check') : '';
    const isButton = !this.stepbar?.linear;
    icon.replaceChildren(this.iconSclass ? h('i', this.iconSclass) : sign);
    setAttribute(icon, 'role', state && 'img');
    setAttribute(icon, 'aria-label', state);
    title.textContent = this.title;
    setAttribute(content, 'role', isButton && 'button');
    setAttribute(content, 'tabindex', isButton && '0');
    element.ariaCurrent = this.stepbar?.activeStep === this ? 'step' : null;
  }
}
