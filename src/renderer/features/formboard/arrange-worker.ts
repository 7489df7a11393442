import { arrange, type Plan } from '../../../core/formboard/layout/arrange';

self.onmessage = ({ data }: MessageEvent<Plan>) => self.postMessage(arrange(data));
