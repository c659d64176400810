/** A new element. Strings among the children become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className?: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  if (children.length) element.append(...children);
  return element;
}

/** Sets an attribute, or removes it when the value is null, false or empty. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (value == null || value === false || value === '') element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** Removes a node, and gives the one that followed it. */
function drop(node: ChildNode): ChildNode | null {
  const next = node.nextSibling;
  node.remove();
  return next;
}

/** Makes `nodes` the children of `container`. Nodes that are already in order stay, and keep the focus. */
export function place(container: Element, nodes: readonly Node[]): void {
  if (!nodes.length) return container.replaceChildren();
  let cursor = container.firstChild;
  let wanted: Set<Node> | undefined;
  for (const node of nodes) {
    while (cursor && cursor !== node && !(wanted ??= new Set(nodes)).has(cursor)) cursor = drop(cursor);
    // A node that went further down is stepped over, so that it moves and the many after it do not.
    if (node === cursor || cursor?.nextSibling === node) cursor = node.nextSibling;
    else container.insertBefore(node, cursor);
  }
  while (cursor) cursor = drop(cursor);
}

/** Makes text the whole content of an element. A text node that is there is changed, which is cheaper to lay out. */
export function setText(element: Element, text: string): void {
  const { firstChild } = element;
  if (!text || firstChild?.nodeType !== 3 || firstChild.nextSibling) element.textContent = text;
  else if (firstChild.nodeValue !== text) firstChild.nodeValue = text;
}

/** The document or the shadow root that a node is in. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? root : document;
}

/** The element that has the focus. The document itself would name only the host of a shadow root. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) || activeElement;
}

/** The target of an event that is heard at the document, also where that is inside a shadow root. */
export function targetOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}
