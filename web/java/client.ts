import { languageService } from '../workers/client.ts';

export const javaService = languageService<typeof import('./service.ts')>('java');
