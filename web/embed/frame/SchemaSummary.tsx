import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schema } from '../../../core/schema/format.ts';
import { declaredType } from '../../schema/describe.ts';
import { EmptyState } from '../../ui/States.tsx';
import styles from './SchemaSummary.module.css';

/** A demo's model is small. The full playground shows a larger one whole. */
const MAX_CARDS = 100;

/** What a query may name, at a glance. */
export default function SchemaSummary({ schema }: { readonly schema: Schema | undefined }) {
  if (!schema) return <EmptyState icon={Table2} title="This demo has no schema" />;
  const { entities, mappedSuperclasses = [], embeddables = [], enums = [] } = schema;
  const cards = [
    ...[...entities, ...mappedSuperclasses, ...embeddables].map((type) => (
      <Card key={type.name} name={type.name} note={type.extends && `extends ${type.extends}`}>
        {type.attributes.map((attribute) => (
          <li key={attribute.name}>
            {attribute.name} <span>{declaredType(attribute)}</span>
          </li>
        ))}
      </Card>
    )),
    ...enums.map(({ name, constants }) => (
      <Card key={name} name={name} note="enum">
        {constants.map((constant) => (
          <li key={constant}>{constant}</li>
        ))}
      </Card>
    )),
  ];
  return (
    <div className={styles.cards}>
      {cards.slice(0, MAX_CARDS)}
      {cards.length > MAX_CARDS && <p>Open the playground for the other {cards.length - MAX_CARDS} types.</p>}
    </div>
  );
}

function Card({
  name,
  note,
  children,
}: {
  readonly name: string;
  readonly note?: string;
  readonly children: ReactNode;
}) {
  return (
    <div className={styles.card}>
      <p>
        <strong>{name}</strong> <span>{note}</span>
      </p>
      <ul aria-label={name}>{children}</ul>
    </div>
  );
}
