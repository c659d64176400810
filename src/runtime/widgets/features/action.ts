import { afterDraw } from '../../core/batch.js';
import { uiError } from '../../core/errors.js';
import { attempt } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import type { HtmlBasedComponent } from '../../core/html-based-component.js';

const SLIDES: Record<string, string> = { t: '0 -100%', b: '0 100%', l: '-100% 0', r: '100% 0' };
const FOLDS: Record<string, string> = { t: '0 0 100%', b: '100% 0 0', l: '0 100% 0 0', r: '0 0 0 100%' };

/** The frames from gone to shown. */
function framesOf(effect: string, anchor: string): Keyframe[] {
  if (/^slide(Down|Up)$/.test(effect))
    return [{ clipPath: `inset(${FOLDS[anchor]})` }, { clipPath: 'inset(0)' }];
  if (/^slide(In|Out)$/.test(effect)) {
    return [
      { translate: SLIDES[anchor], opacity: 0 },
      { translate: '0 0', opacity: 1 },
    ];
  }
  if (/^fade(In|Out)$/.test(effect)) return [{ opacity: 0 }, { opacity: 1 }];
  throw uiError(`"${effect}" is not an effect: use slideDown, slideUp, slideIn, slideOut, fadeIn or fadeOut`);
}

function play(
  component: HtmlBasedComponent,
  element: HTMLElement,
  name: 'show' | 'hide',
): Animation | undefined {
  const actions = component.action || component.clientAction;
  const [, effect, options] = new RegExp(`${name}\\s*:\\s*(\\w+)([^;]*)`).exec(actions) ?? [];
  if (!effect || matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
  return element.animate(framesOf(effect, /anchor\W+([tblr])/.exec(options)?.[1] ?? 't'), {
    duration: Number(/duration\W+(\d+)/.exec(options)?.[1] ?? 400),
    direction: name === 'show' ? 'normal' : 'reverse',
    easing: 'ease-out',
  });
}

/** A detached component's element goes at once, so a lifeless copy plays the effect in its place. */
function playFarewell(component: HtmlBasedComponent, element: HTMLElement): void {
  const { parentNode, nextSibling } = element;
  const copy = element.cloneNode(true) as HTMLElement;
  const isFloating = element.matches(':popover-open');
  copy.inert = true;
  copy.ariaModal = null;
  copy.querySelector(':scope > .z-modal-mask')?.remove();
  afterDraw(() => {
    if (component.page || !parentNode?.isConnected) return;
    const animation = play(component, copy, 'hide');
    if (!animation) return;
    parentNode.insertBefore(copy, nextSibling?.parentNode === parentNode ? nextSibling : null);
    if (isFloating) copy.showPopover();
    animation.onfinish = animation.oncancel = () => copy.remove();
  });
}

/** Animates showing, hiding and detaching: `action="show: slideDown; hide: slideUp({duration: 200})"`. */
export const action: Feature = oncePerElement((owner, element) => {
  const component = owner as HtmlBasedComponent;
  let animation: Animation | undefined;
  const setHidden = (isHidden: boolean): void => {
    element.hidden = isHidden;
    observer.takeRecords();
  };
  const follow = (): void => {
    animation?.cancel();
    animation = play(component, element, component.visible ? 'show' : 'hide');
    if (!animation || component.visible) return;
    setHidden(false);
    animation.onfinish = () => setHidden(!component.visible);
  };
  const observer = new MutationObserver(() => attempt(follow));
  observer.observe(element, { attributeFilter: ['hidden'] });
  component.onUndraw(() => observer.disconnect());
  component.whileAttached(() => () => {
    if (component.element === element && !component.holder && !element.hidden)
      playFarewell(component, element);
  });
  if (component.visible) afterDraw(follow);
});
