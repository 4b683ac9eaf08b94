import { Check, TextCursorInput } from 'lucide-react';
import { type Fix, type Problem, SEVERITIES } from '../../core/problem.ts';
import { contributions } from '../app/contributions.ts';
import { Contributed } from '../app/Slot.tsx';
import { TabbedPane } from '../app/TabbedPane.tsx';
import { changeOptions, editQuery, markInQuery, revealInQuery } from '../editor/commands.ts';
import { useAnalysis } from '../store/analysis.ts';
import { getWorkspace, useWorkspace } from '../store/workspace.ts';
import { Badge } from '../ui/Badge.tsx';
import { EmptyState } from '../ui/States.tsx';
import type { Analysis } from '../workers/protocol.ts';
import { grammarName } from './grammarNames.ts';
import { ProblemList } from './ProblemList.tsx';
import { WithAnalysis } from './WithAnalysis.tsx';

const MAIN = { id: 'problems', label: 'Problems', Component: ProblemsTab, Badge: ProblemCount };

export function ProblemsPane() {
  return <TabbedPane pane="problems" main={MAIN} others={contributions('problemsTabs')} />;
}

export function ProblemCount() {
  const problems = useAnalysis((state) => state.analysis?.problems) ?? [];
  const worst = SEVERITIES.find((tone) => problems.some((one) => one.severity === tone));
  return <Badge tone={worst}>{problems.length}</Badge>;
}

function ProblemsTab() {
  const empty = (
    <EmptyState icon={TextCursorInput} title="Nothing to check yet">
      Type a query, or open an example.
    </EmptyState>
  );
  return (
    <WithAnalysis empty={empty}>
      {(analysis) => (analysis.problems.length > 0 ? <QueryProblems analysis={analysis} /> : <NoProblems />)}
    </WithAnalysis>
  );
}

function NoProblems() {
  const grammar = useWorkspace((workspace) => grammarName(workspace.grammar));
  const hasSchema = useWorkspace((workspace) => workspace.schema !== undefined);
  return (
    <EmptyState icon={Check} tone="success" title="No problems">
      {hasSchema ? `Checked against ${grammar} and the schema.` : `Checked against ${grammar}. Names need a schema.`}
    </EmptyState>
  );
}

const renderSlot = (slot: 'problemFixes' | 'problemExtras') => (problem: Problem) =>
  contributions(slot).map((item) => <Contributed key={item.label} item={item} props={{ problem }} />);

function QueryProblems({ analysis: { text, problems } }: { readonly analysis: Analysis }) {
  const applyFix = ({ edits, options }: Fix) => {
    // Offsets into an earlier text would damage this one.
    if (text !== getWorkspace().query) return;
    markInQuery(undefined);
    if (options) changeOptions(options);
    else editQuery(edits);
    revealInQuery();
  };
  return (
    <ProblemList
      text={text}
      problems={problems}
      onReveal={revealInQuery}
      onMark={markInQuery}
      onFix={applyFix}
      renderFixes={renderSlot('problemFixes')}
      renderExtra={renderSlot('problemExtras')}
    />
  );
}
