import type { DemoSettings } from './settings.ts';

/** In the frame's address, it says that an element will send the settings. */
export const AWAITS_SETTINGS = '#element';

export type FrameMessage =
  { readonly type: 'jpql-playground:ready' } | { readonly type: 'jpql-playground:height'; readonly height: number };

export interface SettingsMessage {
  readonly type: 'jpql-playground:settings';
  /** With the JSON itself in `schema` and `data`, where the attributes hold an address. */
  readonly settings: DemoSettings;
  /** Why they could not be gathered. */
  readonly failure?: string;
}
