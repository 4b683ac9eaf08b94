import { useState } from 'react';
import { EMPTY_SCHEMA } from '../../../core/schema/edit.ts';
import { getWorkspace } from '../../store/workspace.ts';
import type { Overlay } from '../view.ts';
import { AttributeDialog } from './AttributeDialog.tsx';
import { ConstantDialog } from './ConstantDialog.tsx';
import { FunctionDialog } from './FunctionDialog.tsx';
import { TypeDialog } from './TypeDialog.tsx';

export default function EditDialog({ overlay }: { readonly overlay: Overlay }) {
  // The schema as the dialog found it, so that saving does not make the form find fault with its own result.
  const [schema] = useState(() => getWorkspace().schema ?? EMPTY_SCHEMA);
  switch (overlay.kind) {
    case 'type':
      return <TypeDialog schema={schema} {...overlay} />;
    case 'attribute':
      return <AttributeDialog schema={schema} {...overlay} />;
    case 'constant':
      return <ConstantDialog schema={schema} {...overlay} />;
    case 'function':
      return <FunctionDialog schema={schema} {...overlay} />;
    default:
      return null;
  }
}
