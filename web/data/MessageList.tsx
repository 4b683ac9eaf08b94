import styles from './DataEditor.module.css';

export function MessageList({ items }: { readonly items: readonly { readonly message: string }[] }) {
  return (
    <ul className={styles.messages}>
      {[...new Set(items.map(({ message }) => message))].map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
}
