import type { Feature } from '../app/contributions.ts';
import { keepForOffline, takeUpWaitingRelease } from './releases.ts';

export default {
  beforePaint: [{ run: takeUpWaitingRelease }],
  whenReady: [{ run: keepForOffline }],
} satisfies Feature;
