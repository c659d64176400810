import { prop, withProperties } from '../../../core/property.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { openEditor } from './editor-view.js';
import styles from './rich-editor.css.js';

/** The base of the editors of HTML. */
export class RichEditor extends withProperties(LibraryElement, {
  /** HTML. It is sanitised on its way into the editor and out of it. */
  value: prop.text(),
  /** `Basic`, or anything else for all the tools. */
  toolbar: prop.text(),
  readonly: prop.flag(),
  /** An object or a map. `readOnly`, `disabled`, `placeholder` and `toolbar` (a name, or Quill's list of tools) are read. */
  config: prop.any<object | null>(null),
}) {
  static override packages = ['quill'];
  static override events = ['onChange', 'onChanging', 'onSave'];
  static override textProperty = 'value';
  static override styles = [styles];

  protected override get focusTarget(): HTMLElement | null {
    return this.element?.querySelector('.ql-editor') ?? null;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    // Quill cannot change its tools, so the editor starts again.
    if ((name !== 'toolbar' && name !== 'config') || !this.element) return;
    this.undraw();
    this.holder?.redrawChildren();
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), 'z-rich-editor'];
  }

  /** @internal */
  protected override openView(stage: HTMLElement): Promise<View> {
    return openEditor(this, stage);
  }
}

/** An editor of HTML, under the name of ZK's CKEditor component. */
export class CKeditor extends withProperties(RichEditor, {
  /** Whether it grows with its text, in place of scrolling. */
  autoHeight: prop.flag(),
  resizable: prop.flag(true),
  customConfigurationsPath: { ...prop.text(), noEffect: 'The editor is Quill. Use config.' },
  filebrowserBrowseUrl: { ...prop.text(), noEffect: 'No server lists files.' },
  filebrowserImageBrowseUrl: { ...prop.text(), noEffect: 'No server lists files.' },
  filebrowserFlashBrowseUrl: { ...prop.text(), noEffect: 'No server lists files.' },
  filebrowserUploadUrl: { ...prop.text(), noEffect: 'Pictures are kept in the HTML.' },
  filebrowserImageUploadUrl: { ...prop.text(), noEffect: 'Pictures are kept in the HTML.' },
  filebrowserFlashUploadUrl: { ...prop.text(), noEffect: 'Pictures are kept in the HTML.' },
}) {
  static override tag = 'ckeditor';

  protected override stateClasses(): (string | false)[] {
    return [
      ...super.stateClasses(),
      this.autoHeight ? 'z-ckeditor-auto-height' : this.resizable && 'z-ckeditor-resizable',
    ];
  }
}

/** An editor of HTML, under the name of ZK's Trumbowyg component. */
export class Tbeditor extends RichEditor {
  static override tag = 'tbeditor';
}
