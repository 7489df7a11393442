import type { Feature, Tab } from './feature';

const modules = import.meta.glob<{ feature: Feature }>('../features/*/feature.ts', { eager: true });

/** A function, because the features' components import the actions, which import this module before it has run. */
export const features = (): Feature[] => Object.values(modules).map(({ feature }) => feature);

export const tabsAt = (place: 'sideTabs' | 'bottomTabs'): Tab[] =>
  features()
    .flatMap((feature) => feature[place] ?? [])
    .sort((a, b) => a.order - b.order);
