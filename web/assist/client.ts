import { languageService } from '../workers/client.ts';

export const assistService = languageService<typeof import('./service.ts')>('assist');
