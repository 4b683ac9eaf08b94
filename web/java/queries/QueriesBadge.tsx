import { Badge } from '../../ui/Badge.tsx';
import { countWith } from './status.ts';
import { useProjectQueries } from './store.ts';

/** How many queries have an error, or else how many there are. */
export function QueriesBadge() {
  const project = useProjectQueries();
  const errors = countWith('error', project);
  return errors > 0 ? <Badge tone="error">{errors}</Badge> : <Badge>{project.queries.length}</Badge>;
}
