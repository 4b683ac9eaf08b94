import { Suspense } from 'react';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { LoadingState } from '../ui/States.tsx';
import { type Contribution, contributions, type Item, type SlotName } from './contributions.ts';

interface ContributedProps<Props> {
  readonly item: Item<Props>;
  readonly props: Props;
  /** Whether it fills a pane, and so has room to say that it is loading or has failed. */
  readonly fills?: boolean;
}

export function Contributed<Props extends object>({ item, props, fills }: ContributedProps<Props>) {
  return (
    <ErrorBoundary name={item.label} compact={!fills}>
      <Suspense fallback={fills && <LoadingState />}>
        <item.Component {...props} />
      </Suspense>
    </ErrorBoundary>
  );
}

type PlainSlotName = { [Name in SlotName]: Contribution<Name> extends Item ? Name : never }[SlotName];

/** Shows all that features put in a slot. */
export function Slot({ name, fills }: { readonly name: PlainSlotName; readonly fills?: boolean }) {
  return contributions(name).map((item) => <Contributed key={item.label} item={item} props={{}} fills={fills} />);
}
