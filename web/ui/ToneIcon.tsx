import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { Severity } from '../../core/problem.ts';

/** An element with `data-tone` gets the colours `--tone` and `--tone-soft`. */
export type Tone = Severity | 'success';

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info, success: CircleCheck };

interface ToneIconProps {
  readonly tone: Tone;
  readonly size?: number;
  /** Without one, the icon is decoration. */
  readonly label?: string;
}

export function ToneIcon({ tone, size = 15, label }: ToneIconProps) {
  const Icon = ICONS[tone];
  const meaning = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return <Icon size={size} color={`var(--${tone})`} {...meaning} />;
}
