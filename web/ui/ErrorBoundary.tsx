import { RotateCcw } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { messageOf } from './messageOf.ts';
import { ErrorState } from './States.tsx';

interface Props {
  /** What it guards: "Syntax tree". */
  readonly name: string;
  /** For a place with room for one button only, such as a toolbar. */
  readonly compact?: boolean;
  readonly children: ReactNode;
}

interface State {
  readonly failure: string | undefined;
}

/** Browsers remember a module that failed to load, so only a reload asks for it again. */
const FAILED_LOAD = /dynamically imported module|module script|preload CSS/i;

/** Keeps an error in one part of the page from taking the rest with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render() {
    const { name, compact, children } = this.props;
    const { failure } = this.state;
    if (failure === undefined) return children;

    const failedToLoad = FAILED_LOAD.test(failure);
    const title = `${name} ${failedToLoad ? 'could not be loaded' : 'stopped working'}`;
    const retry = (
      <Button
        size="small"
        icon={RotateCcw}
        variant={compact ? 'danger' : 'secondary'}
        tooltip={compact ? title : undefined}
        onPress={() => (failedToLoad ? location.reload() : this.setState({ failure: undefined }))}
      >
        {failedToLoad ? 'Reload' : 'Try again'}
      </Button>
    );
    if (compact) return retry;
    return (
      <ErrorState title={title} action={retry}>
        {failedToLoad ? 'Check the connection, then reload the page.' : failure}
      </ErrorState>
    );
  }
}
