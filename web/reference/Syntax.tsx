import { RULES, type RuleName } from '../../core/grammar/rules.ts';
import { Coloured } from '../ui/Code.tsx';
import { hrefOfEntry } from './sections.ts';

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
