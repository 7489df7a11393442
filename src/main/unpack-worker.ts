// Unpacks one archive away from main's own thread.
import { parentPort } from 'node:worker_threads';
import { archiveReceiver } from '../bridge/unpacking';

parentPort?.on(
  'message',
  archiveReceiver((reply, transfer) => parentPort?.postMessage(reply, transfer)),
);
