import type { Random } from './random.ts';

/** What is known about a value that is to be made up. */
export interface Hint {
  /** The attribute's name as lower-case words: `first name`. */
  readonly words: string;
  /** The entity or embeddable that has the attribute. */
  readonly owner: string;
  /** Counts the rows of a hierarchy from 1, so that a row's name and e-mail address go together. */
  readonly serial: number;
  /** How many values were refused before, for being taken. */
  readonly attempt: number;
  readonly role: 'id' | 'idPart' | 'version' | 'plain';
  readonly random: Random;
}

const list = (words: string) => words.split(',');

const FIRST_NAMES = list('Ada,Bruno,Chen,Dara,Elif,Femi,Greta,Hugo,Ines,Jonas,Kaito,Lena,Mateo,Noor,Olga,Priya,Rosa');
const LAST_NAMES = list("Berg,Costa,Demir,Evans,Fischer,García,Haddad,Ito,Jansen,Kowalski,Lund,Moreau,O'Neill");
const CITIES = list('Oslo,Lyon,Porto,Berlin,Osaka,Cork,Austin');
const COUNTRIES = list('Norway,France,Portugal,Germany,Japan,Ireland,United States');
const COUNTRY_CODES = list('NO,FR,PT,DE,JP,IE,US');
const STREETS = list('Harbour Row,Mill Lane,Station Road,Market Square,Elm Street');
const NAMES = list('Aurora,Basalt,Cedar,Delta,Ember,Fjord,Granite,Harbour,Indigo,Juniper,Kestrel,Lagoon,Meadow');
const ADJECTIVES = list('Quiet,Northern,Hidden,Early,Golden,Long,Last');
const NOTES = list('Needs a second look,Agreed by phone,Moved from last year,Top priority,Waiting for a reply');

const PEOPLE =
  /person|user|employee|customer|author|owner|student|member|contact|vet|doctor|patient|teacher|professor|client|manager|player|actor/i;

const nth = (items: readonly string[], { serial }: Hint) => items[(serial - 1) % items.length] ?? '';
const any = (items: readonly string[], { random }: Hint) => random.pick(items) ?? '';
const fullName = (hint: Hint) => `${nth(FIRST_NAMES, hint)} ${nth(LAST_NAMES, hint)}`;
const login = (hint: Hint) =>
  nth(FIRST_NAMES, hint).toLowerCase() + (hint.serial > FIRST_NAMES.length ? hint.serial : '');
const code = ({ owner, serial }: Hint) => `${owner.slice(0, 3).toUpperCase()}-${String(serial).padStart(3, '0')}`;
const oneOf = (words: string) => (hint: Hint) => any(list(words), hint);

/** The first that matches the attribute's name decides. */
const MAKERS: readonly (readonly [RegExp, (hint: Hint) => string])[] = [
  [/mail/, (hint) => `${login(hint)}@example.com`],
  [/\b(first|given|nick|middle) ?names?\b/, (hint) => nth(FIRST_NAMES, hint)],
  [/\b(last|family|sur) ?name\b/, (hint) => nth(LAST_NAMES, hint)],
  [/\b(user ?name|login|by|author)$/, login],
  [/phone|mobile|\bfax\b/, ({ random }) => `555-01${random.digits(2, 10)}`],
  [/\b(city|town)\b/, (hint) => nth(CITIES, hint)],
  [/\bcountry (code|iso)/, (hint) => nth(COUNTRY_CODES, hint)],
  [/\bcountry\b/, (hint) => nth(COUNTRIES, hint)],
  [/\bip\b/, ({ random }) => `192.0.2.${random.between(1, 254)}`],
  [/\b(street|address)/, (hint) => `${hint.random.between(1, 99)} ${any(STREETS, hint)}`],
  [/\b(zip|post)/, ({ random }) => random.digits(5, 10)],
  [/\b(ur[li]s?|link|website)\b/, (hint) => `https://example.com/${nth(NAMES, hint).toLowerCase()}`],
  [/\b(password|hash|token|secret|salt)\b/, ({ random }) => random.digits(12, 16)],
  [/\bcurrency\b/, oneOf('EUR,USD,NOK')],
  [/\b(language|locale|lang)\b/, oneOf('en,fr,de,pt')],
  [/\bcolou?r\b/, oneOf('red,green,blue,black')],
  [/\b(status|state)\b/, oneOf('NEW,ACTIVE,CLOSED')],
  [/\b(type|kind|category)\b/, oneOf('basic,standard,premium')],
  [/\b(id|code|key|sku|isbn|number|no|ref|reference)$/, code],
  [/\b(title|subject)\b/, (hint) => `The ${nth(ADJECTIVES, hint)} ${nth(NAMES, hint)}`],
  [/\b(desc|description|notes?|comments?|text|body|content|message|summary|remarks?)\b/, (hint) => any(NOTES, hint)],
  [/\bname$/, (hint) => (PEOPLE.test(hint.owner) ? fullName(hint) : nth(NAMES, hint))],
];

export function plausibleText(hint: Hint, maxLength: number): string {
  const { words, attempt, random, role, serial } = hint;
  const maker = MAKERS.find(([pattern]) => pattern.test(words))?.[1];
  const plain = maker?.(hint) ?? (role === 'id' ? code(hint) : any(NAMES, hint));
  const text = attempt < 2 ? plain : plain.replace(/(?=@)|$/, `-${attempt === 2 ? serial : random.digits(6, 36)}`);
  if (text.length <= maxLength) return text;
  return attempt === 0 ? text.slice(0, maxLength).trimEnd() : random.digits(Math.min(maxLength, 8), 36).toUpperCase();
}

export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
}
