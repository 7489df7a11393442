import type { Rule } from '../rule';

export const PACKAGING_RULES: Rule[] = [];
