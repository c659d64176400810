import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { libraryButton } from '../../base/library-button.js';
import type { View } from '../../base/library-element.js';
import { InputEvent } from '../../input/events.js';
import type { RichEditor } from './rich-editor.js';

const LISTS = [{ list: 'ordered' }, { list: 'bullet' }];
const BASIC_TOOLS = [['bold', 'italic'], LISTS, ['link']];
const ALL_TOOLS = [
  [{ header: [1, 2, 3, false] }],
  ['bold', 'italic', 'underline', 'strike'],
  [{ color: [] }, { background: [] }],
  [...LISTS, { align: [] }],
  ['blockquote', 'code-block', 'link', 'image'],
  ['clean'],
];

interface Config {
  readonly readOnly?: boolean;
  readonly disabled?: boolean;
  readonly placeholder?: string;
  readonly toolbar?: string | unknown[];
}

function nameControls(stage: HTMLElement): void {
  for (const picker of stage.querySelectorAll('.ql-picker'))
    picker.firstElementChild!.ariaLabel = picker.classList[0].slice('ql-'.length);
  for (const item of stage.querySelectorAll<HTMLElement>('.ql-picker-item'))
    item.ariaLabel = item.dataset.value ?? 'default';
}

export async function openEditor(owner: RichEditor, stage: HTMLElement): Promise<View> {
  const [{ Quill, css }, { DOMPurify }] = await Promise.all([
    import('../../adapters/quill.js'),
    import('../../../vendor/dompurify.js'),
  ]);
  addStyles(css);
  const sanitize = (markup: string): string =>
    DOMPurify.sanitize(markup, { ADD_ATTR: ['target'], FORBID_TAGS: ['style'] });
  const config: Config =
    owner.config instanceof Map ? Object.fromEntries(owner.config) : (owner.config ?? {});
  const tools = config.toolbar ?? owner.toolbar;
  const quill = new Quill(stage.appendChild(h('div')), {
    theme: 'snow',
    bounds: stage,
    placeholder: config.placeholder,
    modules: {
      toolbar: Array.isArray(tools) ? tools : /^basic$/i.test(tools) ? BASIC_TOOLS : ALL_TOOLS,
      table: true,
      // Tab leaves the editor, as it leaves any other field.
      keyboard: { bindings: { tab: null } },
    },
  });
  Object.assign(quill.root, {
    role: 'textbox',
    ariaMultiLine: 'true',
    ariaLabel: owner.tooltiptext || 'Rich text',
  });
  nameControls(stage);

  let shown = '';
  let isEdited = false;
  // Quill writes every space as one that does not break.
  const read = (): string =>
    quill.getLength() > 1 ? sanitize(quill.getSemanticHTML().replace(/&nbsp;(?!&nbsp;)/g, ' ')) : '';
  const commit = (): void => {
    const old = owner.value;
    if (!isEdited) return;
    isEdited = false;
    owner.value = shown = read();
    if (shown !== old) fire(new InputEvent('onChange', owner, shown, old));
  };
  const save = libraryButton('Save', () => {
    commit();
    fire(new InputEvent('onSave', owner, owner.value));
  });
  stage.firstElementChild!.append(save);
  quill.on('text-change', (_delta, _old, source) => {
    if (source !== 'user') return;
    isEdited = true;
    if (owner.isListening('onChanging')) fire(new InputEvent('onChanging', owner, read(), owner.value));
  });
  stage.addEventListener('focusout', ({ relatedTarget }) => {
    if (stage.contains(relatedTarget as Node)) return;
    quill.update();
    commit();
  });
  return {
    update() {
      const isLocked = owner.readonly || !!config.readOnly || !!config.disabled;
      quill.enable(!isLocked);
      (stage.firstElementChild as HTMLElement).inert = isLocked;
      save.hidden = !owner.isListening('onSave');
      if (owner.value === shown) return;
      shown = owner.value;
      isEdited = false;
      quill.setContents(quill.clipboard.convert({ html: sanitize(shown) }), 'silent');
      quill.history.clear();
    },
    // Quill listens on the document once for all its editors, and holds on to none.
    destroy: () => stage.replaceChildren(),
  };
}
