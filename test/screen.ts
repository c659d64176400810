/** Runs in the browser: what a person sees, by the classes of root elements and without inner markup. */
export function readScreen(source) {
  const CHROME = '.z-paging, .z-calendar, .z-errorbox, .z-loading, script, style, textarea, select';
  const FLOATS = '.z-popup, .z-menupopup, .z-bandpopup, .z-notification, .z-window:not(.z-window-embedded)';
  const tidy = (text) => text.replace(/[\s\u200b]+/g, ' ').trim();
  const isShown = (element) => {
    if (getComputedStyle(element).display === 'contents') return isShown(element.parentElement);
    const { width, height } = element.getBoundingClientRect();
    const cell = element.closest('td, th');
    return (
      element.checkVisibility({ visibilityProperty: true }) &&
      width > 1 &&
      height > 1 &&
      (!cell || cell.offsetWidth > 1)
    );
  };
  const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const textIn = (root, skipped = CHROME) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    let text = '';
    for (let node; (node = walker.nextNode());) {
      const holder = node.parentElement.closest(skipped);
      if ((holder && holder !== root && root.contains(holder)) || !isShown(node.parentElement)) continue;
      text += (node.previousSibling?.nodeType === Node.TEXT_NODE ? '' : ' ') + node.data;
    }
    return tidy(text);
  };
  const valueOf = (field) =>
    field.selectedOptions
      ? [...field.selectedOptions].map((option) => tidy(option.text)).join(', ')
      : field.value;
  const isTyped = (field) =>
    !/^(checkbox|radio|file|range|button|submit)$/.test(field.type) &&
    !field.closest('.z-paging, .z-calendar');
  const rectangle = (element) => {
    const origin = element.parentElement.closest('.frame')?.getBoundingClientRect() ?? new DOMRect();
    const box = element.getBoundingClientRect();
    return [box.x - origin.x, box.y - origin.y, box.width, box.height].map(Math.round);
  };
  return {
    title: /<\?page[^>]*title=/.test(source) && source.includes(document.title) ? document.title : '',
    text: [textIn(document.body)],
    order: shown('.z-label, .z-listitem, .z-treerow')
      .filter((each) => !each.closest(`${FLOATS}, ${CHROME}`))
      .map((each) => textIn(each))
      .filter(Boolean),
    fields: shown('input, textarea, select')
      .filter(isTyped)
      .map((field) => valueOf(field) + (field.disabled ? ' (disabled)' : '')),
    checks: shown('.z-checkbox, .z-radio').map(
      (each) => `${textIn(each)}: ${each.querySelector('input')?.checked ? 'on' : 'off'}`,
    ),
    selected: shown('.z-listitem-selected, .z-treerow-selected, .z-tab-selected').map((each) => textIn(each)),
    disabled: shown(':is(.z-button, .z-toolbarbutton):is([disabled], [aria-disabled=true])').map((each) =>
      textIn(each),
    ),
    errors: shown('.z-errorbox')
      .map((each) => textIn(each, 'script'))
      .map((text) => (source.includes(text) ? text : '(built in)'))
      .sort(),
    boxes: shown('.box').map(rectangle),
  };
}

const LISTS = ['order', 'fields', 'checks', 'selected', 'disabled', 'errors'];

/** A screen in the form that is compared: its words in any order, and its boxes snapped to those of `near` within 2 px. */
export function comparable(screen, near = screen) {
  const snap = (box, index) =>
    box.map((value, side) =>
      Math.abs(value - near.boxes?.[index]?.[side]) <= 2 ? near.boxes[index][side] : value,
    );
  return {
    title: screen.title ?? '',
    // A message box without a title has the product's name, which the recordings leave out.
    words: (screen.text ?? [])
      .join(' ')
      .split(' ')
      .filter((word) => word !== '' && word !== 'zulc')
      .sort(),
    ...Object.fromEntries(LISTS.map((name) => [name, screen[name] ?? []])),
    boxes: (screen.boxes ?? []).map(snap),
  };
}
