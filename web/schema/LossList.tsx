import styles from './SchemaPane.module.css';

const MAX_LISTED = 20;

export function LossList({ losses }: { readonly losses: readonly string[] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do
    <ul className={styles.losses} tabIndex={0}>
      {[...new Set(losses.slice(0, MAX_LISTED))].map((loss) => (
        <li key={loss}>{loss}</li>
      ))}
      {losses.length > MAX_LISTED && <li>And {losses.length - MAX_LISTED} more.</li>}
    </ul>
  );
}
