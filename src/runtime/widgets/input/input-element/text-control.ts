export type TextControl = HTMLInputElement | HTMLTextAreaElement;

export type Attributes = string | ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>> | null;

export function attributeEntries(attributes: Attributes): (readonly [string, unknown])[] {
  if (typeof attributes !== 'string')
    return attributes instanceof Map ? [...attributes] : Object.entries(attributes ?? {});
  return Array.from(attributes.matchAll(/([^\s=;]+)\s*(?:=([^;]*))?/g), ([, name, value]) => [
    name,
    value?.trim(),
  ]);
}

/** Writes only text that differs, and keeps the caret as far from the end as it was. */
export function showText(control: TextControl, text: string): void {
  if (control.value === text) return;
  const fromEnd = control.value.length - (control.selectionEnd ?? Infinity);
  control.value = text;
  const caret = Math.max(0, text.length - fromEnd);
  if (fromEnd > 0 && control.matches(':focus')) control.setSelectionRange(caret, caret);
}
