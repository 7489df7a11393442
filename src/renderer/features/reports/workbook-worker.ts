import type { Reply } from '../../../bridge/ipc';
import { messageOf } from '../../../core/errors';
import type { SheetValues } from '../../../core/reports/sheet-values';
import { workbookFrom } from '../../../core/reports/workbook';

const reply = (message: Reply<Uint8Array>): void => self.postMessage(message);

self.onmessage = ({ data }: MessageEvent<SheetValues[]>) =>
  workbookFrom(data).then(
    (value) => reply({ value }),
    (error: unknown) => reply({ error: messageOf(error) }),
  );
