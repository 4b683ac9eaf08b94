import { X } from 'lucide-react';
import { useState } from 'react';
import { Sentence } from '../reference/Sentence.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Segments } from '../ui/Toggle.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { closeGuide, openVariant, useGuide } from './guide.ts';
import styles from './ScenarioGuide.module.css';

export function ScenarioGuide() {
  const { scenario, variant } = useGuide();
  const [isExpanded, setIsExpanded] = useState(false);
  const isNarrow = useIsNarrow();
  if (!scenario || !variant) return null;
  const { title, surprise, reason, cure, variants } = scenario;
  const parts = Object.entries({ 'The surprise': surprise, 'The reason': reason, 'The cure': cure });
  return (
    <section aria-label="Scenario" className={styles.guide}>
      <div className={styles.bar}>
        <h2>{title}</h2>
        <div className={styles.controls}>
          <Segments
            label="Script of the scenario"
            options={variants.map(({ label }) => ({ id: label, label }))}
            value={variant.label}
            onChange={(id) => openVariant(variants.find(({ label }) => label === id) ?? variant)}
          />
          {isNarrow && (
            <Button size="small" variant="quiet" aria-expanded={isExpanded} onPress={() => setIsExpanded(!isExpanded)}>
              Why?
            </Button>
          )}
        </div>
        <IconButton size="small" icon={X} label="Close the guide" onPress={closeGuide} />
      </div>
      <dl className={styles.parts}>
        {parts.slice(0, isNarrow && !isExpanded ? 1 : undefined).map(([heading, text]) => (
          <div key={heading}>
            <dt>{heading}</dt>
            <dd>
              <Sentence text={text} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
