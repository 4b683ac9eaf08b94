import type { Trouble } from './Vault.ts';

const GOES_ON = 'You can go on, but your changes are not being saved and last only until this tab closes.';

export const TROUBLES: Record<Trouble, { readonly title: string; readonly description: string }> = {
  full: { title: 'The browser’s storage is full', description: GOES_ON },
  blocked: { title: 'The browser’s storage is blocked', description: GOES_ON },
};
