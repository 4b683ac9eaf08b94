import { type Node, type NodeProps, useReactFlow, useViewportStore } from '@xyflow/react';
import { type FocusEvent, memo } from 'react';
import type { Attribute, EntityType } from '../../../core/schema/types.ts';
import { revealInSchema } from '../actions.ts';
import { attributeIcon, declaredType } from '../describe.ts';
import styles from './Diagram.module.css';
import { BOX } from './drawing.ts';
import { ownAttributes } from './graph.ts';

export type EntityNode = Node<{ entity: EntityType; isUsed: boolean; isFound: boolean }, 'entity'>;

/** Further out, attributes are too small to read, and a box shows only its name. */
const MIN_READABLE_ZOOM = 0.3;

export const EntityBox = memo(function EntityBox({ id, data: { entity, isUsed, isFound } }: NodeProps<EntityNode>) {
  const isFar = useViewportStore(({ transform: [, , zoom] }) => zoom < MIN_READABLE_ZOOM);
  const { fitView } = useReactFlow();
  const follow = ({ currentTarget }: FocusEvent) => {
    if (currentTarget.matches(':focus-visible')) void fitView({ nodes: [{ id }], maxZoom: 1 });
  };
  return (
    <div
      className={styles.box}
      data-used={isUsed || undefined}
      data-found={isFound || undefined}
      data-far={isFar || undefined}
    >
      <div className={styles.title} style={{ minHeight: BOX.titleHeight }}>
        <button
          type="button"
          title="Show in the schema"
          data-abstract={entity.definition.abstract || undefined}
          onFocus={follow}
          onClick={() => revealInSchema(entity.name)}
        >
          {entity.name}
        </button>
        {isUsed && !isFar && <span className={styles.mark}>in the query</span>}
      </div>
      {!isFar && <Attributes attributes={ownAttributes(entity)} />}
    </div>
  );
});

function Attributes({ attributes }: { readonly attributes: readonly Attribute[] }) {
  if (attributes.length === 0) return null;
  const shown = attributes.length > BOX.maxRows ? attributes.slice(0, BOX.maxRows - 1) : attributes;
  return (
    <ul style={{ lineHeight: `${BOX.rowHeight}px` }}>
      {shown.map(({ name, definition }) => {
        const Icon = attributeIcon(definition);
        return (
          <li key={name}>
            <span>{Icon && <Icon size={11} aria-hidden />}</span>
            <span>{name}</span>
            <code>{declaredType(definition)}</code>
          </li>
        );
      })}
      {shown.length < attributes.length && <li className={styles.more}>and {attributes.length - shown.length} more</li>}
    </ul>
  );
}
