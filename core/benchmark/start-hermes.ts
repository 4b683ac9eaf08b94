import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';

const JAR = process.env.HERMES_JAR ?? '/usr/share/java/org.eclipse.persistence.jpa.jpql.jar';

export interface Hermes {
  /** Queries a second, over this long. */
  rate(milliseconds: number): Promise<number>;
  stop(): void;
}

/** A JVM that stays warm between rounds. Undefined without Java or the jar. */
export async function startHermes(queries: readonly string[]): Promise<Hermes | undefined> {
  if (!existsSync(JAR) || spawnSync('javac', ['-version']).error) return undefined;
  const jvm = spawn('java', ['-cp', JAR, 'core/benchmark/Hermes.java', ...queries], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(jvm.stdout)[Symbol.asyncIterator]();
  const nextNumber = async () => Number((await lines.next()).value);
  const stop = () => void jvm.stdin.end();

  const faulty = await nextNumber();
  if (faulty !== 0) {
    stop();
    throw new Error(faulty ? `Hermes finds problems in ${faulty} of the queries.` : 'Hermes did not start.');
  }
  return {
    rate(milliseconds) {
      jvm.stdin.write(`${milliseconds}\n`);
      return nextNumber();
    },
    stop,
  };
}
