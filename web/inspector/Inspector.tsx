import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { hrefOf } from '../store/route.ts';
import { useWorkspace } from '../store/workspace.ts';
import type { SelectedNode } from '../tree/outline.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { messageOf } from '../ui/messageOf.ts';
import { Callout, ErrorState, LoadingState } from '../ui/States.tsx';
import type { Details } from './details.ts';
import { type Edit, editNode, inspectorService } from './edits.ts';
import { FieldRows } from './FieldRows.tsx';
import { FragmentField, Row } from './FragmentField.tsx';
import styles from './Inspector.module.css';

interface Shown {
  readonly node: SelectedNode;
  readonly details: Details;
}

/** The last answer stays until the next is there, so that typing makes nothing flicker. */
function useDetails(node: SelectedNode, text: string) {
  const grammar = useWorkspace((workspace) => workspace.grammar);
  const spring = useWorkspace((workspace) => workspace.spring);
  const [shown, setShown] = useState<Shown | string>();
  // The node is a new object on each render, so its address stands for it.
  useEffect(() => {
    let isWanted = true;
    inspectorService()
      .inspect(text, node)
      .then((details) => details && { node, details }, messageOf)
      .then((answer) => isWanted && answer && setShown(answer));
    return () => {
      isWanted = false;
    };
  }, [node.path.join(), node.kind, node.type, text, grammar, spring]);
  return shown;
}

export function Inspector({ node, text }: { readonly node: SelectedNode; readonly text: string }) {
  const shown = useDetails(node, text);
  if (shown === undefined) return <LoadingState />;
  if (typeof shown === 'string') return <ErrorState title="This node cannot be inspected">{shown}</ErrorState>;
  return <NodeForm key={`${shown.node.path} ${shown.node.kind}`} {...shown} />;
}

function NodeForm({ node, details }: Shown) {
  const { rule, text, expected, fields, operators, isCondition, isRemovable } = details;
  const [refusal, setRefusal] = useState<{ readonly message: string | undefined; readonly details: Details }>();
  /** For fields, which show their own refusals. */
  const edit: Edit = (operation) => editNode(node, operation);
  const press: Edit = async (operation) => {
    const message = await edit(operation);
    setRefusal({ message, details });
    return message;
  };
  const hasOwnNot = fields.some(({ property }) => property.name === 'negated');

  return (
    <form className={styles.inspector} aria-label="Inspector" onSubmit={(event) => event.preventDefault()}>
      <div className={styles.heading}>
        <strong>{node.kind}</strong>
        {node.type && <Badge>{node.type}</Badge>}
        {rule && (
          <a className={styles.rule} href={hrefOf('reference', 'rules', rule.name)} title={rule.help}>
            {rule.name}
          </a>
        )}
        {isRemovable && (
          <IconButton size="small" icon={Trash2} label="Remove this node" onPress={() => press({ type: 'remove' })} />
        )}
      </div>
      {refusal?.message && refusal.details === details && (
        <div className={styles.refusal}>
          <Callout tone="error">{refusal.message}</Callout>
        </div>
      )}
      {fields.map((field) => (
        <FieldRows key={field.property.name} field={field} operators={operators} edit={edit} press={press} />
      ))}
      {isCondition && !hasOwnNot && (
        <Row label="NOT">
          <Button size="small" onPress={() => press({ type: 'negate' })}>
            {node.kind === 'Not' ? 'Take NOT away' : 'Negate'}
          </Button>
        </Row>
      )}
      {isCondition &&
        (['AND', 'OR'] as const).map((operator) => (
          <Row key={operator} label={operator}>
            <FragmentField
              label={`Add a condition with ${operator}`}
              value=""
              placeholder="Add a condition"
              onCommit={(text) => edit({ type: 'combine', operator, text })}
            />
          </Row>
        ))}
      {node.kind !== 'Error' && (
        <Row label="whole node">
          <FragmentField
            label="Whole node"
            value={text}
            placeholder={expected}
            onCommit={(text) => edit({ type: 'replace', text })}
          />
        </Row>
      )}
      <p className={styles.syntax}>{rule ? <code>{rule.syntax}</code> : 'This text fits nowhere in the query.'}</p>
    </form>
  );
}
