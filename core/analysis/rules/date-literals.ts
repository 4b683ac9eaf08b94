import type { LiteralType } from '../../syntax/nodes.ts';
import { type Rule, UP_TO_DATABASE } from '../rule.ts';

const DATE = String.raw`\d{4}-(?:0?[1-9]|1[0-2])-(?:0?[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:[01]?\d|2[0-4]):[0-5]?\d(?::[0-6]?\d(?:\.\d+)?)?`;

const FORMS: Partial<Record<LiteralType, { readonly form: RegExp; readonly sample: string }>> = {
  date: { form: new RegExp(`^${DATE}$`), sample: '2020-01-31' },
  time: { form: new RegExp(`^${TIME}$`), sample: '23:59:00' },
  timestamp: { form: new RegExp(`^${DATE}[ T]${TIME}(?![\\d:])`), sample: '2020-01-31 23:59:00' },
};

/** A date or time literal is written as JDBC defines (4.7.1). */
export const dateLiterals: Rule = {
  Literal(literal, context) {
    const expected = FORMS[literal.type];
    if (!expected || expected.form.test(literal.value.trim()) || !context.isIntact(literal)) return;
    context.report('bad-literal', UP_TO_DATABASE, literal, `A ${literal.type} is written like ${expected.sample}.`);
  },
};
