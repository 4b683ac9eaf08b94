import { MapPinOff } from 'lucide-react';
import { useEffect, useState } from 'react';
import { hrefOf, useRoute } from '../store/route.ts';
import { LinkButton } from '../ui/Button.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Notices } from '../ui/Notices.tsx';
import { EmptyState } from '../ui/States.tsx';
import styles from './App.module.css';
import { contributions, type View } from './contributions.ts';
import { Header } from './Header.tsx';
import { Contributed, Slot } from './Slot.tsx';

const PRODUCT = 'JPQL Playground';

export function App() {
  const current = useRoute((route) => route.view);
  const views = contributions('views');
  const view = views.find(({ id }) => id === current);
  const title = view && view.id !== 'query' ? `${view.label} · ${PRODUCT}` : PRODUCT;
  useEffect(() => {
    document.title = title;
  }, [title]);

  return (
    <ErrorBoundary name="The page">
      <div className={styles.app}>
        <Header views={views} current={current} />
        <main className={styles.view}>
          {views.map((each) => (
            <ViewFrame key={each.id} view={each} isCurrent={each === view} />
          ))}
          {!view && <NotFound />}
        </main>
      </div>
      <Slot name="overlays" />
      <Notices />
    </ErrorBoundary>
  );
}

/** Once seen, the query view stays in the page, so that its undo history outlives a look at another view. */
function ViewFrame({ view, isCurrent }: { readonly view: View; readonly isCurrent: boolean }) {
  const [stays, setStays] = useState(false);
  if (isCurrent && view.id === 'query' && !stays) setStays(true);
  if (!isCurrent && !stays) return null;
  return (
    <div className={styles.view} hidden={!isCurrent}>
      <Contributed item={view} props={{}} fills />
    </div>
  );
}

function NotFound() {
  const action = <LinkButton href={hrefOf('query')}>Go to the query</LinkButton>;
  return <EmptyState icon={MapPinOff} title="There is no page at this address" action={action} />;
}
