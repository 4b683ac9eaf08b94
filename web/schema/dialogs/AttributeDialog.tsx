import { useState } from 'react';
import { isToMany, otherSideOf, RELATION_NOUNS } from '../../../core/schema/associations.ts';
import { BASIC, basicType } from '../../../core/schema/basic-types.ts';
import { catalogOf, type Section } from '../../../core/schema/catalog.ts';
import type { AttributeDefinition, Schema } from '../../../core/schema/format.ts';
import { patch } from '../../../core/schema/update.ts';
import { TextField } from '../../ui/Field.tsx';
import { Select } from '../../ui/Select.tsx';
import { Cascades, ColumnMapping, FetchField, type PartProps } from './AttributeMapping.tsx';
import { type AttributeForm, editOf, faultsOf, hasOtherSideField, suggestedOtherName, tidy } from './attribute-edit.ts';
import styles from './dialogs.module.css';
import { FormDialog } from './FormDialog.tsx';
import { Flag, NameField, optionsOf, TypeField, useDraft } from './fields.tsx';

const VALUE_SECTIONS: readonly Section[] = ['entities', 'embeddables', 'enums'];
const RELATIONS = optionsOf(RELATION_NOUNS);
const COLLECTIONS = optionsOf({ list: 'a list', set: 'a set', map: 'a map', collection: 'a collection' });
const ONE_OR_MANY = [...optionsOf({ one: 'one value' }), ...COLLECTIONS];

interface AttributeDialogProps {
  readonly schema: Schema;
  readonly owner: string;
  readonly name?: string;
}

export function AttributeDialog({ schema, owner, name }: AttributeDialogProps) {
  const catalog = catalogOf(schema);
  const original = catalog.findManaged(owner)?.attributes.find((attribute) => attribute.name === name);
  const [draft, change] = useDraft<AttributeDefinition>(original ?? { name: '', type: 'String' });
  const [otherName, setOtherName] = useState(() => (original && otherSideOf(catalog, original)?.attribute.name) ?? '');
  const attribute = tidy(catalog, draft, original);
  const form: AttributeForm = { schema, owner, original, attribute, otherName };
  const { type, relation } = attribute;

  return (
    <FormDialog
      title={original ? `${owner}.${name}` : `New attribute of ${owner}`}
      schema={schema}
      removable={original && { kind: 'attribute', owner, name: original.name }}
      faults={faultsOf(form)}
      edit={() => editOf(form)}
      result={{ type: owner, member: attribute.name }}
    >
      {(faults) => (
        <>
          <NameField value={attribute.name} onChange={(name) => change({ name })} error={faults.name} />
          <TypeField
            label="Type"
            schema={schema}
            sections={VALUE_SECTIONS}
            basic
            value={type}
            onChange={(type) => change({ type })}
            error={faults.type}
          />
          {relation && (
            <Select
              label="Association"
              options={RELATIONS}
              value={relation}
              onChange={(relation) => change({ relation })}
            />
          )}
          {hasOtherSideField(form) && (
            <TextField
              label="Other side"
              code
              placeholder={`e.g. ${suggestedOtherName(form)}`}
              description={`Its name in ${type}, or empty for one way only.`}
              value={otherName}
              onChange={(text) => setOtherName(text.trim())}
              error={faults.otherName}
            />
          )}
          {(!relation || isToMany(relation)) && (
            <Holds schema={schema} attribute={attribute} change={change} keyFault={faults.key} />
          )}
          {relation && <FetchField attribute={attribute} change={change} />}
          <Roles attribute={attribute} change={change} isEmbedded={catalog.find(type)?.section === 'embeddables'} />
          {relation ? (
            <Cascades attribute={attribute} change={change} />
          ) : (
            <ColumnMapping section={catalog.find(type)?.section} attribute={attribute} change={change} />
          )}
        </>
      )}
    </FormDialog>
  );
}

function Holds({
  schema,
  attribute,
  change,
  keyFault,
}: PartProps & { readonly schema: Schema; readonly keyFault?: string }) {
  const { relation, collection = relation ? 'list' : 'one', key } = attribute;
  return (
    <>
      <Select
        label="Holds"
        options={relation ? COLLECTIONS : ONE_OR_MANY}
        value={collection}
        onChange={(id) => change({ collection: id === 'one' ? undefined : id })}
      />
      {key && (
        <TypeField
          label="Key type"
          schema={schema}
          sections={VALUE_SECTIONS}
          basic
          value={key.type}
          onChange={(type) => change({ key: patch(key, { type }) })}
          error={keyFault}
        />
      )}
    </>
  );
}

function canBeVersion(type: string): boolean {
  const basic = basicType(type);
  return basic?.family === 'timestamp' || basic === BASIC.Short || basic === BASIC.Integer || basic === BASIC.Long;
}

function Roles({ attribute, change, isEmbedded }: PartProps & { readonly isEmbedded: boolean }) {
  const {
    id,
    generated,
    version,
    relation,
    collection = isToMany(relation) ? 'list' : undefined,
    orderColumn,
  } = attribute;
  const isBasic = !collection && !relation && !isEmbedded;
  return (
    <div className={styles.flags}>
      {!collection && (
        <Flag value={id} onChange={(id) => change({ id, generated: id && generated })}>
          Id
        </Flag>
      )}
      {isBasic && id && (
        <Flag value={generated !== undefined} onChange={(on) => change({ generated: on && 'auto' })}>
          Generated
        </Flag>
      )}
      {isBasic && !id && (version || canBeVersion(attribute.type)) && (
        <Flag value={version} onChange={(version) => change({ version })}>
          Version
        </Flag>
      )}
      {relation && !collection && !id && (
        <Flag value={attribute.optional === false} onChange={(on) => change({ optional: on && false })}>
          Required
        </Flag>
      )}
      {relation?.startsWith('one') && (
        <Flag value={attribute.orphanRemoval} onChange={(orphanRemoval) => change({ orphanRemoval })}>
          Remove orphans
        </Flag>
      )}
      {collection === 'list' && (
        <Flag value={orderColumn !== undefined} onChange={(on) => change({ orderColumn: on && '' })}>
          Keeps its order, for INDEX
        </Flag>
      )}
    </div>
  );
}
