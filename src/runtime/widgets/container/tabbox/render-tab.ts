import type { Component } from '../../../core/component.js';
import { toText } from '../../../core/convert.js';
import { findTemplate, type ForEachStatus } from '../../../core/template.js';
import { Label } from '../../essential/label/label.js';
import { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';
import { Tabpanel, Tabpanels } from './tabpanel.js';
import { Tabs } from './tabs.js';

/** Fills the tab and the panel of a model's element. */
export interface TabboxRenderer<E = never> {
  renderTab(tab: Tab, data: E, index: number): void;
  renderTabpanel(panel: Tabpanel, data: E, index: number): void;
}

/** Makes the tab and the panel for one element of a tabbox's model. */
export function renderTab(
  tabbox: Tabbox,
  status: ForEachStatus,
  next: readonly Component[],
  again: () => void,
): Component[] {
  if (!tabbox.tabs) tabbox.appendChild(new Tabs());
  if (!tabbox.tabpanels) tabbox.appendChild(new Tabpanels());
  const { tabboxRenderer: renderer } = tabbox;
  const { current, index } = status;

  function renderPart<Part extends Component>(
    parent: Component,
    name: string,
    type: new () => Part,
    fill: (part: Part) => void,
  ): Component[] {
    const before = next.find((each) => each.parent === parent) ?? null;
    const template = findTemplate(name, tabbox) ?? findTemplate('model', parent);
    if (template && !renderer) return template.create(parent, before, status, again);
    const part = new type();
    parent.insertBefore(part, before);
    fill(part);
    return [part];
  }

  const tabs = renderPart(tabbox.tabs!, 'model:tab', Tab, (tab) => {
    if (renderer) renderer.renderTab(tab, current as never, index);
    else tab.label = toText(current);
  });
  const panels = renderPart(tabbox.tabpanels!, 'model:tabpanel', Tabpanel, (panel) => {
    if (renderer) renderer.renderTabpanel(panel, current as never, index);
    else panel.appendChild(new Label(toText(current)));
  });
  for (const tab of tabs) if (tab instanceof Tab) tab.value ??= current;
  return [...tabs, ...panels];
}
