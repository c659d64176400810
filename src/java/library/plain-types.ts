import type { ClassInfo, Method } from '../model/class-info.js';
import { arrayOf, instanceType, type JavaType, named, typeVariable } from '../model/types.js';

/**
 * The methods of the types whose instances are plain values. A single capital is a type variable,
 * `?` marks an optional parameter, and `abstract` the method that a lambda implements.
 */
const SIGNATURES: Record<string, string> = {
  Object: 'boolean equals(Object); int hashCode(); String toString()',
  'Comparable<T>': 'int compareTo(T)',
  Number: `int intValue(); long longValue(); short shortValue(); byte byteValue(); Double doubleValue(); Float floatValue();
    int compareTo(Object); boolean isNaN(); boolean isInfinite()`,
  CharSequence:
    'int length(); char charAt(int); boolean isEmpty(); String subSequence(int, int); IntStream chars()',
  Boolean: 'boolean booleanValue(); int compareTo(Object)',
  Character: 'char charValue(); int compareTo(Object)',
  String: `int length(); boolean isEmpty(); boolean isBlank(); char charAt(int); int codePointAt(int);
    String substring(int, int?); String subSequence(int, int); boolean contains(Object); int indexOf(Object, int?);
    int lastIndexOf(Object, int?); boolean startsWith(String, int?); boolean endsWith(String);
    String toUpperCase(Object?); String toLowerCase(Object?); String trim(); String strip(); String stripLeading();
    String stripTrailing(); String concat(String); String repeat(int); String intern(); String replace(Object, Object);
    String replaceAll(String, String); String replaceFirst(String, String); boolean matches(String);
    String[] split(String, int?); IntStream chars(); String indent(int); IntStream codePoints(); int codePointCount(int, int);
    boolean regionMatches(Object, Object, Object, int, int?); Stream<String> lines();
 char[] toCharArray(); byte[] getBytes(Object?); String formatted(Object...);
    boolean equalsIgnoreCase(String); boolean contentEquals(Object); int compareTo(String); int compareToIgnoreCase(String)`,
  Date: `long getTime(); void setTime(long); boolean before(Date); boolean after(Date); int compareTo(Date); Date clone();
    int getYear(); int getMonth(); int getDate(); int getDay(); int getHours(); int getMinutes(); int getSeconds();
    int getTimezoneOffset(); void setYear(int); void setMonth(int); void setDate(int); void setHours(int);
    void setMinutes(int); void setSeconds(int); String toLocaleString(); Instant toInstant();
    LocalDate toLocalDate(); LocalTime toLocalTime(); LocalDateTime toLocalDateTime()`,
  'Collection<E>': `int size(); boolean isEmpty(); boolean contains(Object); boolean containsAll(Object); boolean add(E);
    boolean addAll(Object); boolean remove(Object); boolean removeAll(Object); boolean retainAll(Object);
    boolean removeIf(Predicate<E>); void clear(); E[] toArray(Object?); void forEach(Consumer<E>); Iterator<E> iterator();
    Stream<E> stream(); Stream<E> parallelStream(); Stream<E> spliterator(); Object clone()`,
  'List<E> : Collection<E>': `E get(int); E set(int, E); void add(int, E); boolean addAll(int, Object); E remove(int);
    E remove(); int indexOf(Object); int lastIndexOf(Object); List<E> subList(int, int); void sort(Comparator<E>);
    void replaceAll(UnaryOperator<E>); Iterator<E> listIterator(int?); List<E> reversed(); E getFirst(); E getLast();
    void addFirst(E); void addLast(E); E removeFirst(); E removeLast(); boolean offer(E); E poll(); E pollFirst();
    E pollLast(); E peek(); E peekFirst(); E peekLast(); E push(E); E pop(); void addElement(E); E elementAt(int);
    boolean removeElement(Object); boolean empty(); E element(); boolean offerFirst(E); boolean offerLast(E);
    boolean removeFirstOccurrence(Object); void ensureCapacity(int); void removeAllElements();
    void removeElementAt(int); void insertElementAt(E, int); Iterator<E> elements(); E firstElement(); E lastElement(); Iterator<E> descendingIterator()`,
  'Set<E> : Collection<E>': `E first(); E last(); E floor(E); E lower(E); E ceiling(E); E higher(E); E pollFirst();
    E pollLast(); Set<E> headSet(E, boolean?); Set<E> tailSet(E, boolean?); Set<E> subSet(E, E);
    Set<E> subSet(E, boolean, E, boolean); Set<E> descendingSet(); Iterator<E> descendingIterator();
    Comparator<E> comparator()`,
  'Map<K, V>': `int size(); boolean isEmpty(); V get(Object); V put(K, V); void putAll(Object); V putIfAbsent(K, V);
    V getOrDefault(Object, V); boolean containsKey(Object); boolean containsValue(Object); V remove(Object);
    boolean remove(Object, Object); void clear(); Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet();
    void forEach(BiConsumer<K, V>); void replaceAll(BiFunction<K, V, V>); V computeIfAbsent(K, Function<K, V>);
    V computeIfPresent(K, BiFunction<K, V, V>); V compute(K, BiFunction<K, V, V>); V merge(K, V, BinaryOperator<V>);
    Entry<K, V> firstEntry(); Entry<K, V> lastEntry(); Entry<K, V> pollFirstEntry(); Entry<K, V> pollLastEntry();
    Entry<K, V> floorEntry(K); Entry<K, V> lowerEntry(K); Entry<K, V> ceilingEntry(K); Entry<K, V> higherEntry(K);
    K floorKey(K); K lowerKey(K); K ceilingKey(K); K higherKey(K); Map<K, V> headMap(K, boolean?);
    Map<K, V> tailMap(K, boolean?); Map<K, V> subMap(K, K); Map<K, V> subMap(K, boolean, K, boolean);
    Map<K, V> descendingMap(); Set<K> navigableKeySet(); Set<K> descendingKeySet(); Comparator<K> comparator();
    V replace(K, V); boolean replace(K, V, V); Iterator<K> keys(); Iterator<V> elements(); Iterator<K> propertyNames(); void load(Object); Set<String> stringPropertyNames(); 
    K firstKey(); K lastKey(); String getProperty(String, String?); Object setProperty(String, String); Object clone()`,
  'Comparator<T>': `abstract int compare(T, T); Comparator<T> reversed(); Comparator<T> thenComparing(Function<T, U>, Comparator<U>?);
    Comparator<T> thenComparing(Comparator<T>); Comparator<T> thenComparingInt(Function<T, U>);
    Comparator<T> thenComparingLong(Function<T, U>); Comparator<T> thenComparingDouble(Function<T, U>)`,
  Runnable: 'abstract void run()',
  'Supplier<T>': 'abstract T get(); T call()',
  'Consumer<T>': 'abstract void accept(T); Consumer<T> andThen(Consumer<T>)',
  'BiConsumer<T, U>': 'abstract void accept(T, U); BiConsumer<T, U> andThen(BiConsumer<T, U>)',
  'Function<T, R>':
    'abstract R apply(T); Function<T, V> andThen(Function<R, V>); Function<V, R> compose(Function<V, T>)',
  'BiFunction<T, U, R>': 'abstract R apply(T, U); BiFunction<T, U, V> andThen(Function<R, V>)',
  'UnaryOperator<T> : Function<T, T>': '',
  'BinaryOperator<T> : BiFunction<T, T, T>': '',
  'Predicate<T>':
    'abstract boolean test(T); Predicate<T> negate(); Predicate<T> and(Predicate<T>); Predicate<T> or(Predicate<T>)',
  'BiPredicate<T, U>': `abstract boolean test(T, U); BiPredicate<T, U> negate();
    BiPredicate<T, U> and(BiPredicate<T, U>); BiPredicate<T, U> or(BiPredicate<T, U>)`,
};

// The interfaces for primitives.
for (const [kind, type] of Object.entries({ Int: 'int', Long: 'long', Double: 'double' })) {
  Object.assign(SIGNATURES, {
    [`${kind}Function<R>`]: `abstract R apply(${type})`,
    [`To${kind}Function<T>`]: `abstract ${type} applyAs${kind}(T)`,
    [`To${kind}BiFunction<T, U>`]: `abstract ${type} applyAs${kind}(T, U)`,
    [`${kind}UnaryOperator`]: `abstract ${type} applyAs${kind}(${type})`,
    [`${kind}BinaryOperator`]: `abstract ${type} applyAs${kind}(${type}, ${type})`,
    [`${kind}Predicate`]: `abstract boolean test(${type})`,
    [`${kind}Consumer`]: `abstract void accept(${type})`,
    [`${kind}Supplier`]: `abstract ${type} getAs${kind}()`,
  });
}
SIGNATURES.BooleanSupplier = 'abstract boolean getAsBoolean()';

const HEADERS = new Map(Object.keys(SIGNATURES).map((header) => [/\w+/.exec(header)![0], header]));
const NUMBERS = new Set(['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double']);
/** Types that the translator compares by name, and that therefore carry no class. */
const BY_NAME = new Set(['Object', 'String', 'Boolean', 'Character', 'Number']);

/** Classes of the library that signatures name. The project replaces these placeholders with their declarations. */
export const PLACEHOLDERS = new Map([
  ['Iterator', 'java.util.Iterator'],
  ['Stream', 'java.util.stream.Stream'],
  ['IntStream', 'java.util.stream.IntStream'],
  ['Entry', 'java.util.Map.Entry'],
  ...['Instant', 'LocalDate', 'LocalTime', 'LocalDateTime'].map(
    (name) => [name, `java.time.${name}`] as const,
  ),
]);

function splitList(text: string): string[] {
  return text.split(/,\s*(?![^<]*>)/).filter(Boolean);
}

function parseType(text: string): JavaType {
  if (text.endsWith('[]')) return arrayOf(parseType(text.slice(0, -2)));
  const [, name, args = ''] = /^(\w+)(?:<(.*)>)?$/.exec(text)!;
  return name.length === 1 ? typeVariable(name) : plainType(name, splitList(args).map(parseType));
}

function parseMethod(text: string, owner: ClassInfo): Method {
  const [, abstract, returns, name, list] = /^(abstract )?(.+) (\w+)\((.*)\)$/.exec(text.trim())!;
  const parameters = splitList(list);
  const variables = [...new Set(text.match(/\b[A-Z]\b/g))].map((letter) => typeVariable(letter));
  return {
    typeParameters: variables.filter((one) => !owner.typeParameters.some((other) => other.name === one.name)),
    name,
    owner,
    isStatic: false,
    isAbstract: Boolean(abstract),
    parameters: parameters.map((type) => ({ name: '', type: parseType(type.replace(/[?.]+$/, '')) })),
    required: parameters.filter((type) => !/[?.]$/.test(type)).length,
    variadic: list.endsWith('...'),
    returns: parseType(returns),
  };
}

const classes = new Map<string, ClassInfo>();

export function plainClass(wanted: string): ClassInfo | undefined {
  const name = NUMBERS.has(wanted) ? 'Number' : wanted;
  const header = HEADERS.get(name);
  if (!header || classes.has(name)) return classes.get(name);
  const [own, parent] = header.split(' : ');
  const methods: Method[] = [];
  const supertypes: JavaType[] = [];
  const info: ClassInfo = {
    name,
    qualified: name,
    origin: 'plain',
    isInterface: name !== 'Date',
    typeParameters: splitList(/<(.*)>/.exec(own)?.[1] ?? '').map((parameter) => typeVariable(parameter)),
    members: { supertypes, fields: [], methods, constructors: [], open: name === 'Object' },
  };
  classes.set(name, info);
  if (parent) supertypes.push(parseType(parent));
  for (const text of SIGNATURES[header].split(';').filter(Boolean)) methods.push(parseMethod(text, info));
  return info;
}

export function plainType(name: string, args: readonly JavaType[] = []): JavaType {
  const info = BY_NAME.has(name) || NUMBERS.has(name) ? undefined : plainClass(name);
  return info ? instanceType(info, args) : named(name, ...args);
}

export const plainClassNames: readonly string[] = [...HEADERS.keys()];
