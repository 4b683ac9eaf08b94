import styles from './SentenceList.module.css';

const MAX_LISTED = 100;

/** Findings, such as what an edit would lose. Each is said once. */
export function SentenceList({ items }: { readonly items: readonly (string | { readonly message: string })[] }) {
  const sentences = [...new Set(items.map((item) => (typeof item === 'string' ? item : item.message)))];
  const unlisted = sentences.length - MAX_LISTED;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do
    <ul className={styles.list} tabIndex={0}>
      {sentences.slice(0, MAX_LISTED).map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
      {unlisted > 0 && <li>And {unlisted.toLocaleString('en')} more.</li>}
    </ul>
  );
}
