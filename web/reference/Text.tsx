import { RULES, type RuleName } from '../../core/grammar/rules.ts';
import { Coloured, InlineCode } from '../ui/Code.tsx';
import { hrefOfEntry } from './sections.ts';

/** A sentence with code in backticks. */
export function Prose({ text }: { readonly text: string }) {
  return text.split('`').map((piece, index) => (index % 2 ? <InlineCode key={index} text={piece} /> : piece));
}

/** The syntax of a rule, with each other rule that it names as a link. */
export function Syntax({ text, linksRules }: { readonly text: string; readonly linksRules: boolean }) {
  return text.split(/([a-z_]{2,})/).map((piece, index) => {
    const key = `${index} ${piece}`;
    if (index % 2 === 0) return <Coloured key={key} text={piece} language="jpql" />;
    if (!linksRules || !RULES.has(piece as RuleName)) return piece;
    return (
      <a key={key} href={hrefOfEntry({ section: 'rules', id: piece })}>
        {piece}
      </a>
    );
  });
}
