import { plainClassNames } from './plain-types.js';

/** How a class of the JDK, or of a common library, exists in `zulc/runtime/java`. */
export interface LibraryClass {
  /** The kind of plain value that its instances are. Without one, they are instances of `exported`. */
  readonly plain?: string;
  /** The class of its instances, where that is not `exported`. */
  readonly instances?: string;
  /** The export that is the class, or that holds its statics. */
  readonly exported?: string;
}

const table = new Map<string, LibraryClass>();

/** Each name is `Java`, `Java=Export` or, for an interface without statics, `Java=`. */
function define(packageName: string, names: string, plain?: string): void {
  for (const entry of names.trim().split(/\s+/)) {
    const [name, exported = name] = entry.split('=');
    table.set(`${packageName}.${name}`, { plain, exported: exported || undefined });
  }
}

for (const name of [
  'String',
  'Integer',
  'Long',
  'Short',
  'Byte',
  'Double',
  'Float',
  'Boolean',
  'Character',
]) {
  define('java.lang', name, name);
}
define('java.lang', 'Object= Number= CharSequence= Void= Cloneable= AutoCloseable= Record=', 'Object');
define('java.awt', 'Font');
define('java.lang', 'Comparable=', 'Comparable');
define('java.lang', 'Iterable=', 'Collection');
define('java.lang', 'Runnable=', 'Runnable');
define(
  'java.lang',
  'Math StrictMath=Math System StringBuilder StringBuffer=StringBuilder Enum Class=JavaClass',
);
define(
  'java.lang',
  `Throwable Error=JavaError AssertionError Exception RuntimeException ArithmeticException ClassCastException
   CloneNotSupportedException InterruptedException IllegalArgumentException IllegalStateException
   NumberFormatException IndexOutOfBoundsException ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException
   NegativeArraySizeException NullPointerException SecurityException UnsupportedOperationException StackOverflowError
   ExceptionInInitializerError`,
);
define('java.io', 'Serializable= Closeable=', 'Object');
define(
  'java.io',
  `IOException UnsupportedEncodingException UncheckedIOException
   InputStream ByteArrayInputStream BufferedInputStream OutputStream ByteArrayOutputStream BufferedOutputStream
   Reader StringReader InputStreamReader BufferedReader
   Writer StringWriter OutputStreamWriter BufferedWriter PrintWriter PrintStream=PrintWriter`,
);
define('java.beans', 'PropertyChangeSupport PropertyChangeEvent PropertyChangeListener');
define(
  'java.util',
  `BitSet EventObject ResourceBundle Scanner IntSummaryStatistics LongSummaryStatistics DoubleSummaryStatistics
   EmptyStackException InputMismatchException MissingResourceException IllegalFormatException
   IllegalFormatConversionException MissingFormatArgumentException UnknownFormatConversionException`,
);

define('java.util', 'Collection=', 'Collection');
define('java.util', 'List=Lists Queue= Deque= Stack PriorityQueue', 'List');
define('java.util', 'ArrayList LinkedList Vector=ArrayList ArrayDeque=ArrayList', 'List');
define(
  'java.util',
  'Set=Sets SortedSet= NavigableSet= EnumSet=EnumSets HashSet LinkedHashSet TreeSet',
  'Set',
);
define('java.util', 'Map=Maps SortedMap= NavigableMap= HashMap LinkedHashMap TreeMap EnumMap=TreeMap', 'Map');
define('java.util', 'Hashtable=HashMap Properties=HashMap WeakHashMap=HashMap', 'Map');
define('java.util', 'Date=Dates', 'Date');
define('java.util', 'Comparator', 'Comparator');
define(
  'java.util',
  'Arrays Collections Objects StringJoiner NoSuchElementException ConcurrentModificationException',
);
define('java.util', 'Map.Entry=Entry Iterator=ListIterator Enumeration=ListIterator ListIterator');
define('java.util', 'AbstractMap.SimpleEntry=Entry AbstractMap.SimpleImmutableEntry=Entry');
define('java.util', 'Optional OptionalInt OptionalLong OptionalDouble');
define('java.util.stream', 'Stream IntStream LongStream DoubleStream Collectors Collector StreamSupport');
define('java.util.concurrent', 'ConcurrentMap= ConcurrentHashMap=HashMap', 'Map');
define('java.util.concurrent', 'CopyOnWriteArrayList ConcurrentLinkedQueue=ArrayList', 'List');
define('java.util.concurrent', 'CopyOnWriteArraySet=LinkedHashSet', 'Set');
define('java.util.concurrent', 'Callable=', 'Supplier');
define('java.util.function', 'Function=Functions', 'Function');
define('java.util.function', 'UnaryOperator=Functions', 'UnaryOperator');
define('java.util.function', 'Predicate=Functions', 'Predicate');
for (const name of plainClassNames.filter(
  (one) => /.(Function|Predicate)$|Operator$|Consumer|Supplier/.test(one) && one !== 'UnaryOperator',
)) {
  define('java.util.function', `${name}=`, name);
}
define('java.util.function', 'BinaryOperator=Functions', 'BinaryOperator');
define('java.util', 'Calendar GregorianCalendar=Calendar Locale Currency TimeZone Random UUID');
define('java.util.regex', 'Pattern Matcher MatchResult=Matcher PatternSyntaxException');
define('java.util.logging', 'Logger Level');
define('java.util.concurrent', 'ThreadLocalRandom=Random TimeUnit');
define('java.util.concurrent.atomic', 'AtomicReference AtomicBoolean AtomicInteger AtomicLong');
define('java.util', 'Base64 StringTokenizer');
define('java.text', 'Collator Normalizer Normalizer.Form=NormalizerForm DecimalFormatSymbols');
define('java.net', 'URLEncoder URLDecoder');
define('java.nio.charset', 'StandardCharsets Charset');
define('java.security', 'SecureRandom');
define('java.math', 'BigDecimal BigInteger RoundingMode MathContext');
define(
  'java.text',
  'DateFormat SimpleDateFormat=DateFormat DateFormatSymbols DecimalFormat MessageFormat ParseException',
);
table.set('java.text.NumberFormat', { exported: 'NumberFormat', instances: 'DecimalFormat' });

define(
  'java.time',
  `Clock DateTimeException DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month MonthDay
   OffsetDateTime Period Year YearMonth ZonedDateTime ZoneId ZoneOffset`,
);
define('java.time.temporal', 'ChronoField ChronoUnit TemporalAdjusters IsoFields');
table.set('java.time.temporal.WeekFields', { exported: 'WeekFields', instances: 'WeekFields' });
define('java.time.format', 'DateTimeParseException FormatStyle ResolverStyle TextStyle');
table.set('java.time.format.DateTimeFormatter', {
  exported: 'DateTimeFormatter',
  instances: 'DateTimeFormatter',
});

define('org.slf4j', 'Logger LoggerFactory=Logger MDC');
define('org.slf4j.helpers', 'MessageFormatter FormattingTuple=MessageFormatter');
define('org.apache.log4j', 'Logger LogManager=Logger MDC');
define('org.apache.logging.log4j', 'Logger LogManager=Logger ThreadContext=MDC');
define('org.apache.commons.logging', 'Log=Logger LogFactory=Logger');
for (const name of ['lang', 'lang3']) {
  define(`org.apache.commons.${name}`, 'StringUtils Validate ArrayUtils ObjectUtils BooleanUtils');
  define(`org.apache.commons.${name}.math`, 'NumberUtils');
  define(`org.apache.commons.${name}.exception`, 'ExceptionUtils');
  define(`org.apache.commons.${name}.builder`, 'EqualsBuilder HashCodeBuilder');
}
for (const name of ['collections', 'collections4']) {
  define(`org.apache.commons.${name}`, 'CollectionUtils ListUtils=CollectionUtils MapUtils');
}
define('org.springframework.util', 'StringUtils=SpringStrings CollectionUtils ObjectUtils');
define('org.springframework.beans', 'BeanUtils=SpringBeanUtils');
define('org.apache.commons.beanutils', 'BeanUtils PropertyUtils');
define('com.fasterxml.jackson.databind', 'ObjectMapper JsonMappingException=JsonProcessingException');
define('com.fasterxml.jackson.core', 'JsonProcessingException JsonParseException=JsonProcessingException');
define('com.google.gson', 'Gson JsonSyntaxException JsonParseException=JsonSyntaxException');
define('org.joda.time', 'DateTime=JodaDateTime LocalDate=JodaLocalDate');
define('org.joda.time', 'Days=JodaCount Months=JodaCount Years=JodaCount Hours=JodaCount');
define('org.joda.time.format', 'DateTimeFormat DateTimeFormatter=JodaFormatter');
define('java.lang', 'ClassNotFoundException');
define('java.sql', 'SQLException SQLIntegrityConstraintViolationException');
for (const name of ['javax', 'jakarta'])
  define(
    `${name}.persistence`,
    'PersistenceException EntityNotFoundException NoResultException OptimisticLockException',
  );
for (const name of ['javax', 'jakarta']) {
  define(
    `${name}.servlet`,
    'ServletContext ServletRequest=HttpServletRequest ServletResponse=HttpServletResponse',
  );
  define(`${name}.servlet.http`, 'HttpServletRequest HttpServletResponse HttpSession Cookie');
}
define('java.security', 'Principal=Authentication');
define('org.springframework.beans', 'BeansException');
define('org.springframework.beans.factory', 'BeanFactory=ApplicationContext NoSuchBeanDefinitionException');
define('org.springframework.context', 'ApplicationContext');
define('org.springframework.context', 'ApplicationContextAware=', 'Object');
define(
  'org.springframework.web.context',
  'WebApplicationContext=ApplicationContext ContextLoader=WebApplicationContextUtils',
);
define('org.springframework.web.context.support', 'WebApplicationContextUtils');
define('org.springframework.security.core', 'Authentication GrantedAuthority');
define('org.springframework.security.core.authority', 'SimpleGrantedAuthority=GrantedAuthority');
define('org.springframework.security.core.context', 'SecurityContext SecurityContextHolder');
define('org.springframework.security.core.userdetails', 'User=UserDetails UserDetails');
define('org.springframework.security.authentication', 'AnonymousAuthenticationToken');
define('org.zkoss.spring.security', 'SecurityUtil');
define('org.hibernate', 'HibernateException');
define(
  'org.springframework.dao',
  `DataAccessException DataIntegrityViolationException DuplicateKeyException EmptyResultDataAccessException
   OptimisticLockingFailureException`,
);
define('org.springframework.orm', 'ObjectOptimisticLockingFailureException');
define('org.springframework.security.access', 'AccessDeniedException');
define('org.springframework.security.core', 'AuthenticationException');
define('org.springframework.security.core.userdetails', 'UsernameNotFoundException');
define('org.springframework.security.authentication', 'BadCredentialsException');
define('org.zkoss.util.logging', 'Log=Logger');
define('org.zkoss.lang', 'Strings=StringUtils Objects');
define('org.zkoss.zk.ui', 'UiException ComponentNotFoundException SuspendNotAllowedException WebApps');
define('org.zkoss.util', 'Locales TimeZones Pair');
define('org.zkoss.web', 'Attributes');
define('org.zkoss.json', 'JSONObject', 'Map');
define('org.zkoss.json', 'JSONArray', 'List');
define('org.zkoss.json', 'JSONValue');
define('org.zkoss.json.parser', 'JSONParser');
define('org.zkoss.xml', 'XMLs');
define('org.zkoss.zhtml', 'Text=XhtmlText');
define('java.util', 'AbstractList');
define('java.sql', 'Timestamp Date=SqlDate Time=SqlTime', 'Date');

export const libraryClasses: ReadonlyMap<string, LibraryClass> = table;
