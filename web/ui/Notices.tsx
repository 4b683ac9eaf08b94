import { X } from 'lucide-react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import { Button, IconButton } from './Button.tsx';
import styles from './Notices.module.css';
import { type Tone, ToneIcon } from './ToneIcon.tsx';

interface Notice {
  readonly title: string;
  readonly description?: string;
  readonly tone?: Tone;
  /** Pressing one closes the notice. */
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
  /** Whether it stays until it is closed. By default errors and warnings do. */
  readonly stays?: boolean;
}

const READING_TIME_MS = 4000;
const DECIDING_TIME_MS = 10_000;

const queue = new ToastQueue<Notice>({ maxVisibleToasts: 3 });

/** Shows a notice over the page, in place of any with the same title, and returns a function that closes it. */
export function notify(notice: Notice): () => void {
  for (const { key, content } of queue.visibleToasts) if (content.title === notice.title) queue.close(key);
  const { tone, actions, stays = tone === 'error' || tone === 'warning' } = notice;
  const timeout = actions ? DECIDING_TIME_MS : READING_TIME_MS;
  const key = queue.add(notice, stays ? {} : { timeout });
  return () => queue.close(key);
}

export function Notices() {
  return (
    <ToastRegion queue={queue} className={styles.region}>
      {({ toast }) => {
        const { title, description, tone = 'info', actions } = toast.content;
        const close = () => queue.close(toast.key);
        return (
          <Toast toast={toast} className={styles.notice}>
            <ToneIcon tone={tone} />
            <div className={styles.content}>
              <ToastContent className={styles.words}>
                <Text slot="title">{title}</Text>
                {description && <Text slot="description">{description}</Text>}
              </ToastContent>
              {actions && (
                <div className={styles.actions}>
                  {actions.map(({ label, run }) => (
                    <Button
                      key={label}
                      size="small"
                      onPress={() => {
                        close();
                        run();
                      }}
                    >
                      {label}
                    </Button>
                  ))}
                </div>
              )}
            </div>
            <IconButton icon={X} label="Dismiss" tooltip={undefined} size="small" onPress={close} />
          </Toast>
        );
      }}
    </ToastRegion>
  );
}
