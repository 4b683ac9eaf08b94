import { execFileSync } from 'node:child_process';

/** For benchmarks that measure `dist/library`, which is what programs get. */
export function buildLibrary(): void {
  execFileSync('npm', ['run', '--silent', 'build', '--', 'library', '--if-stale'], { stdio: 'inherit' });
}
