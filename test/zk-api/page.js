// The page that makes a list of calls. ZK and zulc run the same text.
import { subjects } from './subjects.js';

const HELPERS = `import org.zkoss.zk.ui.event.*; import org.zkoss.zul.event.*; import org.zkoss.bind.Binder; import java.math.BigDecimal; import java.time.*;
List answers = new ArrayList();
Map stock() { Map map = new LinkedHashMap(); map.put("pear", 3); map.put("fig", 5); return map; }
Map stock = stock(); Date day = new Date(86400000L);
Comparator byText() { return new Comparator() { public int compare(Object a, Object b) { return a.toString().compareTo(b.toString()); } }; }
EventListener listener = new EventListener() { public void onEvent(Event event) {} };
SimpleCategoryModel categories() { SimpleCategoryModel m = new SimpleCategoryModel(); m.setValue("pear", "fig", 3); m.setValue("fig", "fig", 5); return m; }
SimplePieModel slices() { SimplePieModel m = new SimplePieModel(); m.setValue("pear", 3); m.setValue("fig", 5); return m; }
SimpleXYModel points() { SimpleXYModel m = new SimpleXYModel(); m.addValue("pear", 0, 0); m.addValue("fig", 1, 2); m.addValue("fig", 3, 4); return m; }
Idspace last = null;
Idspace fresh(String name) {
  if (last != null) last.detach();
  page.removeAttribute("fig");
  last = new Idspace();
  last.setParent(holder);
  holder.getTemplate(name).create(last, null, null, null);
  return last;
}
String all(Iterator items) {
  String text = "";
  while (items.hasNext()) text += (text.length() > 0 ? ", " : "") + show(items.next());
  return "[" + text + "]";
}
String show(Object o) {
  if (o == null) return "null";
  if (o instanceof String) return "'" + o + "'";
  if (o instanceof BigDecimal) return "decimal " + o;
  if (o instanceof Boolean || o instanceof Number) return "" + o;
  if (o instanceof Page) return "Page";
  if (o instanceof Component) return o.getClass().getSimpleName() + "#" + ((Component) o).getId();
  if (o instanceof ListModel) return "ListModel of " + ((ListModel) o).getSize();
  if (o instanceof TreeNode) return "TreeNode " + ((TreeNode) o).getData();
  if (o instanceof Event) return "Event " + ((Event) o).getName();
  if (o instanceof Date) return "Date " + ((Date) o).getTime();
  if (o instanceof TimeZone) return "TimeZone " + ((TimeZone) o).getID();
  if (o instanceof Locale) return "Locale " + o;
  if (o instanceof LocalDate || o instanceof LocalTime || o instanceof LocalDateTime || o instanceof ZonedDateTime) return o.getClass().getSimpleName() + " " + o;
  if (o instanceof Map.Entry) return show(((Map.Entry) o).getKey()) + "=" + show(((Map.Entry) o).getValue());
  if (o instanceof Map) return "Map " + all(((Map) o).entrySet().iterator());
  if (o instanceof int[] && !(o instanceof Object[])) return Arrays.toString((int[]) o);
  if (o instanceof Object[]) { Object[] array = (Object[]) o; return all(Arrays.asList(array).iterator()); }
  if (o instanceof Iterable) return all(((Iterable) o).iterator());
  if (o instanceof Iterator) return all((Iterator) o);
  return "object";
}`;

/** A call is statements that end with an expression to show, or with a semicolon. */
function statementOf({ subject, call }) {
  const { markup, make, state } = subjects.find(({ name }) => name === subject);
  const split = call.lastIndexOf(';') + 1;
  const shown = [
    call.slice(split) ? `show(${call.slice(split)})` : '"void"',
    ...(state ? [`" / " + ${state}`] : []),
  ];
  const space = markup ? `Idspace s = fresh("${templateOf(markup)}"); ` : '';
  return `try { ${space}${subject === 'Calendar' ? 'org.zkoss.zul.Calendar' : subject} c = ${make}; ${call.slice(0, split)} answers.add(${shown.join(' + ')}); } catch (Throwable e) { answers.add("throws " + e.getMessage()); }`;
}

const templateOf = (markup) => subjects.find((subject) => subject.markup === markup).name;

const PER_SCRIPT = 20;
const NEXT_SCRIPT = ']]></zscript><zscript><![CDATA[';

/** The call at index 0 is on this line of the page, and each other on the next. */
export const FIRST_LINE = HELPERS.split('\n').length + 1;

/** A page that leaves the answers in its attribute `answers`. */
export function pageFor(calls, ending = '') {
  const used = subjects.filter(({ name, markup }) => markup && calls.some(({ subject }) => subject === name));
  const templates = [...new Set(used.map(({ markup }) => markup))].map(
    (markup) => `<template name="${templateOf(markup)}">${markup.replace(/\n\s*/g, '')}</template>`,
  );
  return `<zk><div id="holder">${templates.join('')}</div><zscript><![CDATA[${HELPERS}
${calls.map((call, index) => (index % PER_SCRIPT ? '' : NEXT_SCRIPT) + statementOf(call)).join('\n')}
holder.detach(); page.setAttribute("answers", answers);]]></zscript>${ending}</zk>`;
}
