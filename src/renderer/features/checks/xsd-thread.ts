import type { Reply } from '../../../bridge/ipc';
import type { XsdError } from '../../../core/checks/structure/xsd/validator';
import type { XsdJob } from './xsd-worker';
import XsdWorker from './xsd-worker?worker';

/** Runs libxml2 in a worker. Each thread serves one schema, and one job at a time. */
export class XsdThread {
  private readonly worker = new XsdWorker();
  private fail?: (error: Error) => void;

  run(job: XsdJob): Promise<XsdError[]> {
    return new Promise((done, fail) => {
      this.fail = fail;
      this.worker.onmessage = ({ data }: MessageEvent<Reply<XsdError[]>>) =>
        'error' in data ? fail(new Error(data.error)) : done(data.value);
      this.worker.onerror = ({ message }) => fail(new Error(message || 'the validator did not start'));
      this.worker.postMessage(job, Array.isArray(job) ? [] : [job.buffer]);
    });
  }

  stop(): void {
    this.worker.terminate();
    this.fail?.(new Error('the validator was stopped'));
  }
}
