import { MissingResourceException, present } from '../language/exceptions.js';
import { ListIterator } from './list-iterator.js';
import { Locale } from './locale.js';
import { HashSet } from './sets.js';

/** The files of one bundle, by the suffix of their names: nothing, `de` or `de_CH`. */
type Files = Record<string, Record<string, string>>;

/** Texts by key, for one locale. The compiler reads the `.properties` files. */
export class ResourceBundle {
  private constructor(
    private readonly texts: Map<string, string>,
    readonly locale: Locale,
  ) {}

  /** As in Java, a locale that has no file of its own gets the default locale's, and then the base file. */
  static of(name: string, files: Files, locale: Locale = Locale.getDefault()): ResourceBundle {
    const suffixesOf = ({ language, country }: Locale): string[] =>
      [language, `${language}_${country}`].filter((suffix) => suffix && Object.hasOwn(files, suffix));
    const isRoot = locale.language === '';
    const own =
      suffixesOf(locale).length > 0 || isRoot ? suffixesOf(locale) : suffixesOf(Locale.getDefault());
    const chain = [...('' in files ? [''] : []), ...own];
    if (chain.length === 0)
      throw new MissingResourceException(`Can't find bundle for base name ${name}, locale ${locale}`);
    const [language, country] = chain.at(-1)!.split('_');
    return new ResourceBundle(
      new Map(chain.flatMap((suffix) => Object.entries(files[suffix]))),
      new Locale(language, country),
    );
  }

  getString(key: string): string {
    if (this.containsKey(key)) return this.texts.get(key)!;
    throw new MissingResourceException(
      `Can't find resource for bundle java.util.PropertyResourceBundle, key ${key}`,
    );
  }

  getObject(key: string): unknown {
    return this.getString(key);
  }

  containsKey(key: string): boolean {
    return this.texts.has(present(key));
  }

  keySet(): Set<string> {
    return new HashSet(this.texts.keys());
  }

  getKeys(): ListIterator<string> {
    return new ListIterator(this.keySet());
  }
}
