import { arrangeOnBoard, type BoardGraph } from '../../../core/formboard/layout/arrange';

self.onmessage = ({ data }: MessageEvent<BoardGraph>) => self.postMessage(arrangeOnBoard(data));
