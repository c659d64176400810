import type { Dynamic } from '../language/types.js';

/** The text properties of components whose Java getters give null, not "", while nothing is set. */
export const NULL_WHEN_EMPTY: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `action align autodisable charset clientAction contentSclass contentStyle ctrlKeys emptyMessage emptySearchMessage
  errorboxIconSclass errorboxSclass format height hflex hover hoverImage href iconSclass iconTooltip image left media name panelSpacing
  placeholder popupWidth position preload sclass size spacing src srclang style target tooltiptext top upload valign vflex width`.split(
    /\s+/,
  ),
);

/** Such a property as Java reads it. */
export function orNull(text: unknown): Dynamic {
  return text === '' ? null : text;
}
