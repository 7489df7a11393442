import { arrange, type Plan } from '../../../core/formboard/arrange';

self.onmessage = ({ data }: MessageEvent<Plan>) => self.postMessage(arrange(data));
