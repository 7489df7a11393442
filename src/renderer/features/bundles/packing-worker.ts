import { packCircles } from '../../../core/geometry/packing';

self.onmessage = ({ data }: MessageEvent<number[]>) => self.postMessage(packCircles(data));
