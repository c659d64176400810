import { toText } from '../../core/convert.js';
import { Event } from '../../core/event.js';
import { fire } from '../../core/execution.js';
import { NativeElement } from './native.js';

/** An element of the `xhtml` namespace: unlike a native one, it has an id, takes events and follows user input. */
export class XhtmlElement extends NativeElement {
  get value(): string {
    return toText(this.getDynamicProperty('value'));
  }

  set value(value: string) {
    this.setDynamicProperty('value', value);
  }

  get checked(): boolean {
    return !['', 'false'].includes(toText(this.getDynamicProperty('checked')));
  }

  set checked(checked: boolean) {
    this.setDynamicProperty('checked', checked);
  }

  get visible(): boolean {
    return toText(this.getDynamicProperty('visible')) !== 'false';
  }

  set visible(visible: boolean) {
    this.setDynamicProperty('visible', visible);
  }

  get sclass(): string {
    return toText(this.getDynamicProperty('class'));
  }

  set sclass(sclass: string) {
    this.setDynamicProperty('class', sclass);
  }

  get style(): string {
    return toText(this.getDynamicProperty('style'));
  }

  set style(style: string) {
    this.setDynamicProperty('style', style);
  }

  protected override get keepsId(): boolean {
    return true;
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    if (!element.matches('input,textarea,select')) return element;
    const input = element as HTMLInputElement;
    input.addEventListener('change', () => {
      const previousValue = this.value;
      const { value, checked } = input;
      const isTick = input.type === 'checkbox' || input.type === 'radio';
      if (isTick) this.checked = checked;
      else this.value = value;
      fire(
        Object.assign(new Event(isTick ? 'onCheck' : 'onChange', this), { value, previousValue, checked }),
      );
    });
    return element;
  }
}
