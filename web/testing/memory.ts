import type { Page } from '@playwright/test';

/** In bytes, after garbage collection. Array buffers are in `backingStorageSize`; WebAssembly's memory is in neither. */
export interface Memory {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

export async function pageMemory(page: Page): Promise<Memory & { readonly nodes: number; readonly listeners: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const usage = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { ...usage, nodes, listeners: jsEventListeners };
}

/** Of the worker whose address holds `name`. Playwright opens no session on a worker, so this goes through the page's. */
export async function workerMemory(page: Page, name: string): Promise<Memory> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  const target = targetInfos.find(({ url }) => url.includes(name));
  if (!target) throw new Error(`The page has no ${name}.`);
  const { sessionId } = await session.send('Target.attachToTarget', { targetId: target.targetId, flatten: false });
  const ask = (id: number, method: string) =>
    new Promise<Memory>((resolve, reject) => {
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const answer = JSON.parse(message);
        if (answer.id === id) resolve(answer.result);
      });
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const usage = await ask(2, 'Runtime.getHeapUsage');
  await session.detach();
  return usage;
}
