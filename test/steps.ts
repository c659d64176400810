/** The steps in a page's `<!-- steps … -->` comment, a line each. */
export function stepsIn(source) {
  const [, lines = ''] = /<!--\s*steps\n([^]*?)-->/.exec(source) ?? [];
  return lines
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** A target is exact visible text, or a class with an optional index, such as `.z-listitem#2`. */
function find(page, target) {
  const [what, index] = target.split(/#(?=\d+$)/);
  const candidates = what[0] === '.' ? page.locator(what) : page.getByText(what, { exact: true });
  return candidates.filter({ visible: true }).nth(Number(index ?? 0));
}

function controlIn(page, target, selector) {
  const element = find(page, target);
  return element
    .and(page.locator(selector))
    .or(element.locator(selector).filter({ visible: true }))
    .first();
}

async function retype(page, target, text) {
  await controlIn(page, target, 'input, textarea').focus();
  for (const key of ['ControlOrMeta+A', 'Delete']) await page.keyboard.press(key);
  await page.keyboard.type(text);
}

const CLICKS = {
  click: {},
  dblclick: { clickCount: 2 },
  rightclick: { button: 'right' },
  ctrlclick: { modifiers: ['ControlOrMeta'] },
  shiftclick: { modifiers: ['Shift'] },
};

export async function play(page, step) {
  const [verb] = step.split(' ');
  const [target, value = ''] = step.slice(verb.length + 1).split(/ =(?: |$)(.*)/);
  if (verb in CLICKS) return find(page, target).click(CLICKS[verb]);
  switch (verb) {
    case 'hover':
      return find(page, target).hover();
    case 'drag':
      return find(page, target).dragTo(find(page, value), { steps: 8 });
    case 'choose':
      return controlIn(page, target, 'select').selectOption({ label: value });
    case 'press':
      return page.keyboard.press(target);
    case 'keys':
      return retype(page, target, value);
    case 'type':
      await retype(page, target, value);
      return page.evaluate(() => document.activeElement.blur());
    // The comparison that follows waits for what is expected.
    case 'wait':
      return undefined;
    default:
      throw new Error(`Unknown step: ${step}`);
  }
}
