import { complete } from '../../../assist/completion/complete.ts';
import { readLiteral } from '../../../java/strings.ts';
import type { Options } from '../../../options.ts';
import type { Span } from '../../../problem.ts';
import type { Schema } from '../../../schema/format.ts';
import { metamodelOf } from '../../../schema/metamodel.ts';
import { type JavaClass, type Method, OBJECT } from '../language/classes.ts';
import { MAX_SCRIPT_LENGTH } from '../limits.ts';
import { classPathOf } from '../read-for-model.ts';
import { Guesser } from './guesser.ts';

export interface ScriptCompletion extends Span {
  readonly label: string;
  readonly kind: 'method' | 'constant' | 'variable' | 'class' | 'jpql';
  readonly text: string;
  /** Where in `text` the cursor belongs afterwards, when that is not at its end. */
  readonly cursor?: number;
  readonly detail?: string;
}

type Offer = Omit<ScriptCompletion, keyof Span>;
type Settings = Pick<Options, 'grammar'> & { readonly schema: Schema };

/** Comments, literals that may still be open, words, and single characters. */
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\p{L}\p{N}_$]+|\S/gu;

/** What can be typed at an offset: members after a dot, JPQL inside `createQuery("…")`, and else variables and classes. */
export function completeScript(script: string, offset: number, settings: Settings): ScriptCompletion[] {
  if (script.length > MAX_SCRIPT_LENGTH) return [];
  const matches = [...script.matchAll(TOKEN)].filter(({ index }) => index < offset);
  const last = matches.at(-1);
  const touched = last && last.index + last[0].length >= offset ? last : undefined;
  const tokens = matches.filter((match) => match !== touched && !/^\/[/*]/.test(match[0])).map(([text]) => text);
  if (touched && /^(["']|\/[/*]|\d)/.test(touched[0]))
    return tokens.slice(-2).join('') === 'createQuery(' ? completeQuery(script, touched.index, offset, settings) : [];

  const isWord = touched && /^[\p{L}_$]/u.test(touched[0]);
  if (touched && !isWord) tokens.push(touched[0]);
  const span = { start: isWord ? touched.index : offset, end: offset };
  const metamodel = metamodelOf(settings.schema);
  const guesser = new Guesser(tokens, metamodel);
  if (tokens.at(-1) === '.')
    return membersOf(guesser.typeBefore(tokens.length - 1)).map((offer) => ({ ...offer, ...span }));
  const named = (kind: Offer['kind']) => (label: string) => ({ label, kind, text: label, ...span });
  return [
    ...guesser.variableNames().map(named('variable')),
    ...classPathOf(metamodel).simpleNames().map(named('class')),
  ];
}

function completeQuery(script: string, start: number, offset: number, settings: Settings): ScriptCompletion[] {
  const { value = '', offsets = [] } = readLiteral(script, start) ?? {};
  const at = offsets.findIndex((each) => each >= offset);
  if (at < 0) return [];
  return complete(value, at, settings)
    .filter(({ text }) => !/["\\\n]/.test(text))
    .map(({ label, text, cursor, detail, start, end }) => {
      const span = {
        start: start < at ? (offsets[start] ?? offset) : offset,
        end: end > at ? (offsets[end - 1] ?? offset) + 1 : offset,
      };
      return { label, kind: 'jpql', text, cursor, detail, ...span };
    });
}

function membersOf(guess: { type: JavaClass; isStatic: boolean } | undefined): Offer[] {
  if (!guess) return [];
  const { type, isStatic } = guess;
  const tables = isStatic ? [type.statics] : [...type.ancestry, OBJECT].map(({ methods }) => methods);
  const methods = new Map(
    tables.flatMap((table) => [...table]).filter(([name]) => name !== 'compareTo' || type.traits.compare),
  );
  const constants = isStatic ? [...type.constants.keys(), type.name === 'System' ? 'out' : 'class'] : [];
  return [
    ...constants.map((label): Offer => ({ label, kind: 'constant', text: label })),
    ...[...methods].map(([name, overloads]) => methodOffer(name, overloads)),
  ];
}

function methodOffer(name: string, overloads: readonly Method[]): Offer {
  const [parameters = []] = overloads.map((overload) => overload.parameters);
  const cursor = parameters.length > 0 ? name.length + 1 : undefined;
  return {
    label: name,
    kind: 'method',
    text: `${name}()`,
    cursor,
    detail: `(${parameters.map((each) => each.name).join(', ')})`,
  };
}
