import { FileCode, FolderOpen } from 'lucide-react';
import { FileTrigger } from 'react-aria-components';
import { countOf } from '../../../core/wording.ts';
import { Button } from '../../ui/Button.tsx';
import { TextField } from '../../ui/Field.tsx';
import { addFiles, editDraft, type ImportDraft } from '../dialogs.ts';
import { pickedFiles } from './files.ts';
import styles from './ImportDialog.module.css';

const EXAMPLE = `@Entity
public class Invoice {
    @Id private Long id;
    ...
}`;

/** The ways to give Java. A drop is taken anywhere on the page, so the zone only invites one. */
export function Sources({ draft: { files, pasted } }: { readonly draft: ImportDraft }) {
  const add = (list: FileList | null) => addFiles(pickedFiles(list));
  const hasFiles = files.length > 0;
  return (
    <>
      <div className={styles.zone}>
        <strong>
          {hasFiles
            ? `${countOf(files.length, 'file')}. Drop more to add them.`
            : 'Drop Java files, a project folder or its ZIP'}
        </strong>
        <span className={styles.hint}>They stay in your browser. A folder’s tests and build output are skipped.</span>
        <div className={styles.buttons}>
          <FileTrigger allowsMultiple acceptedFileTypes={['.java', '.xml', '.zip']} onSelect={add}>
            <Button icon={FileCode}>Choose files</Button>
          </FileTrigger>
          <FileTrigger acceptDirectory onSelect={add}>
            <Button icon={FolderOpen}>Choose a folder</Button>
          </FileTrigger>
          {hasFiles && (
            <Button variant="quiet" onPress={() => editDraft({ files: [], foundNothing: false })}>
              Clear
            </Button>
          )}
        </div>
      </div>
      {(!hasFiles || pasted) && (
        <TextField
          code
          label="Or paste entities, DTOs or repositories"
          rows={6}
          placeholder={EXAMPLE}
          value={pasted}
          onChange={(text) => editDraft({ pasted: text, foundNothing: false })}
        />
      )}
    </>
  );
}
