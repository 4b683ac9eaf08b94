import styles from './Java.module.css';

/** `Employee.java:12`, with the whole path as its title. */
export function Place({ file, line }: { readonly file: string; readonly line: number }) {
  return (
    <span className={styles.place} title={file}>
      {file.slice(file.lastIndexOf('/') + 1)}:{line}
    </span>
  );
}
