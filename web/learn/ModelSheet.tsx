import { companySchema } from '../../core/samples/company.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { isManaged, typeName } from '../../core/schema/types.ts';
import styles from './ModelSheet.module.css';

const TYPES = [...metamodelOf(companySchema).types.values()];
const KINDS = ['entity', 'embeddable', 'enum'];

/** The names that the exercises need, to glance at. */
export function ModelSheet() {
  return KINDS.flatMap((kind) => TYPES.filter((type) => type.kind === kind)).map((type) => {
    const supertype = type.kind === 'entity' ? type.supertype : undefined;
    const own = isManaged(type) ? [...type.attributes.values()].filter(({ owner }) => owner === type) : [];
    return (
      <div key={type.name} className={styles.type}>
        <h3>
          {type.name} <small>{supertype ? `extends ${supertype.name}` : type.kind}</small>
        </h3>
        {type.kind === 'enum' && <p>{type.definition.constants.join(', ')}</p>}
        {own.length > 0 && (
          <dl>
            {own.map(({ name, type: held }) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd title={typeName(held)}>{typeName(held)}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
    );
  });
}
