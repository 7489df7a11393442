import type { Reply } from '../../../bridge/ipc';
import type { SchemaFile } from '../../../core/checks/structure/xsd/schema-files';
import { compileXsd, type Validate, type XsdError } from '../../../core/checks/structure/xsd/validator';
import { messageOf } from '../../../core/errors';

/** The first job is the schema to compile. Each later job is a file to validate. */
export type XsdJob = SchemaFile[] | Uint8Array;

let validate: Validate;

async function run(job: XsdJob): Promise<Reply<XsdError[]>> {
  try {
    if (!Array.isArray(job)) return { value: validate(job) };
    validate = await compileXsd(job);
    return { value: [] };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<XsdJob>) => void run(data).then((reply) => self.postMessage(reply));
