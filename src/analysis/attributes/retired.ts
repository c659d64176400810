/** Advice by `tag.name`, or by name alone. A key may list several. */
function table(entries: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(entries).flatMap(([keys, advice]) =>
      keys.split(/\s+/).map((key) => [key, advice] as const),
    ),
  );
}

/** Properties that older ZKs had, or that only tuned the server. */
const RETIRED = table({
  'stubonly autag': 'No server keeps the component.',
  widgetClass: 'Extend the component class, and name that in use="…".',
  fixedLayout: 'Use sizedByContent="true" for the opposite.',
  'preloadSize innerHeight innerTop innerBottom listitem.loaded treeitem.loaded':
    'Only the rows in view are built.',
  defaultActionOnShow: 'Use action="show: …".',
  'grid.align listbox.align audio.align audio.border': 'Use CSS.',
  'treechildren.pageSize treechildren.activePage': 'Page the whole tree, with mold="paging".',
  'combobox.image bandbox.image datebox.image timebox.image spinner.image': 'Style the button with CSS.',
  'progressmeter.iconSclass': 'Style the bar with CSS.',
  'include.localized': 'Labels follow the visitor in every page.',
  'script.packages': "ZK's client packages are not here.",
  'style.dynamic': 'A style can always change.',
  'style.type': 'A style is always CSS.',
  'calendar.compact datebox.compact': 'The calendar has one size.',
  'label.hyphen': 'Use the CSS property hyphens.',
});

/** Properties that today's ZK has, and that do nothing here. */
const WITHOUT_EFFECT = table({
  [`center.closable center.cmargins center.collapsible center.maxsize center.minsize center.open center.size
    center.slidable center.slide center.splittable`]:
    'The center takes the room that the other regions leave.',
  'captcha.engine captcha.hover captcha.hoverContent chart.hover chart.hoverContent chart.content chart.src':
    'The component draws its own picture.',
  'combobutton.upload': 'Use a <button> or a <menuitem> to upload.',
  'style.visible': 'Use if="…", or detach the style.',
  'tabbox.engine': 'Use tabboxRenderer, or the templates model:tab and model:tabpanel.',
  'grid.responsive grid.responsiveColumns column.responsiveVisible': 'Hide columns with @MatchMedia or CSS.',
  'dropupload.viewerClass': 'Show the progress of an upload with a component of your own.',
  'ckeditor.fileWriter ckeditor.simpleUploadUrl ckeditor.type ckeditor.toolbarSet':
    'The editor is not CKEditor, and keeps images in its text.',
});

/** Events with which ZK's client asks its server for rows, or tells it where they are. */
export const SERVER_EVENTS = /^on(?:DataLoading|Render|TopPad|AcrossPage|AnchorPos)$/;

/** Properties for which ZK takes any word, and ignores one that it does not know. */
export const TAKES_ANY_WORD = /^(?:v?align|quality|wmode)$/;

/** Tags that were renamed. */
export const RENAMED_TAGS = new Map([['fckeditor', 'ckeditor']]);

/** Tags that are left out, with advice. */
export const RETIRED_TAGS = new Map([['applet', 'No browser runs Java applets.']]);

/** Names of ZK that stand for another property. */
export const SYNONYMS = new Map([
  ['class', 'sclass'],
  ['src', 'image'],
  ['zIndex', 'zindex'],
  ['ZIndex', 'zindex'],
  ['sizeable', 'sizable'],
  ['autoPlay', 'autoplay'],
  ['readOnly', 'readonly'],
]);

/** The warning for a property that ZK accepts or once accepted, and that is not here. */
export function excuseFor(tag: string, name: string): ['retired' | 'no-effect', string] | undefined {
  const retired = RETIRED.get(`${tag}.${name}`) ?? RETIRED.get(name);
  const advice = retired ?? WITHOUT_EFFECT.get(`${tag}.${name}`);
  return advice ? [retired ? 'retired' : 'no-effect', advice] : undefined;
}

/** Tags of ZK that cannot work here, with the reason. */
export const UNSUPPORTED_TAGS = new Map([
  [
    'transformer',
    'browsers are dropping XSLT. Transform the XML on the back end, and show the result with <html> or <iframe>',
  ],
  ['charts', 'it is the separate product ZK Charts. Use <chart>, whose "options" takes any ECharts option'],
]);
