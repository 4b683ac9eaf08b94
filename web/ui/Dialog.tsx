import { X } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Dialog.module.css';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { LoadingState } from './States.tsx';

interface DialogProps {
  readonly title: string;
  /** Leave it out to show the dialog for as long as it is rendered. */
  readonly isOpen?: boolean;
  readonly onClose: () => void;
  /** `page` covers the whole page and leaves its body without padding. */
  readonly size?: 'small' | 'medium' | 'large' | 'page';
  readonly role?: 'dialog' | 'alertdialog';
  /** Controls in the title bar. */
  readonly actions?: ReactNode;
  /** Buttons at the bottom, the main one last. With them, a stray click outside does not close it and lose what was typed. */
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({
  title,
  isOpen = true,
  onClose,
  size = 'medium',
  role,
  actions,
  footer,
  children,
}: DialogProps) {
  return (
    <ModalOverlay
      className={styles.overlay}
      isOpen={isOpen}
      onOpenChange={onClose}
      isDismissable={size !== 'page' && !footer}
    >
      <Modal className={classes(styles.modal, styles[size])}>
        <AriaDialog className={styles.dialog} role={role}>
          <div className={styles.titleBar}>
            <Heading slot="title" className={styles.title}>
              {title}
            </Heading>
            <div className={styles.actions}>{actions}</div>
            <IconButton icon={X} label="Close" tooltip={undefined} onPress={onClose} />
          </div>
          <div className={styles.body}>
            <ErrorBoundary name={title}>
              <Suspense fallback={<LoadingState />}>{children}</Suspense>
            </ErrorBoundary>
          </div>
          {footer && (
            <div className={styles.footer} data-dialog-buttons>
              {footer}
            </div>
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
