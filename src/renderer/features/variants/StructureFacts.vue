<script setup lang="ts">
import { computed } from 'vue';
import { joined, link, links } from '../../../core/describe/outline';
import { conditionText } from '../../../core/describe/structure-tree';
import { kindOf, type Part } from '../../../core/harness/parts/parts';
import { moduleConditions } from '../../../core/harness/variants/options';
import {
  familiesOf,
  familyModules,
  isModule,
  listedPartsOf,
  modulesUnder,
  occurrencesOf,
  structureName,
  subComponentsOf,
  type Structure,
} from '../../../core/harness/variants/structures';
import { unique } from '../../../core/lists';
import { compareNames } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { KIND_NAMES } from '../../ui/element-labels';
import FactList from '../inspector/FactList.vue';
import type { Fact, FactSheet } from '../inspector/facts';

const KINDS = Object.keys(KIND_NAMES);
const byKind = (parts: Part[]): Part[] =>
  [...parts].sort((a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)) || compareNames(a.name, b.name));

const props = defineProps<{ structure: Structure; use?: Part }>();
const document = useDocument();
const sheet = computed((): FactSheet => {
  const { structure, use } = props;
  if (!document.current) return { facts: [], lists: [] };
  const named = (label: string, structures: Structure[]): Fact => [
    label,
    ...joined(unique(structures).map((each) => link(each, structureName(each)))),
  ];
  const [modules, families] = [modulesUnder(structure), familiesOf(structure)];
  // Each occurrence of an assembly has its own components. The modules that it is in are shown by another section.
  const own = use && !isModule(structure) ? subComponentsOf(use) : [];
  const parts = own.length > 0 ? own : listedPartsOf(structure);
  const users = own.length > 0 ? [] : occurrencesOf(structure);
  const facts: Fact[] = [
    ['Built with', (isModule(structure) && conditionText(moduleConditions(structure))) || undefined],
    ['Family', ...links(families)],
    named(
      'Excludes',
      families.flatMap(familyModules).filter((each) => each !== structure),
    ),
    named(
      'Used in',
      users.flatMap((each) => each.usedBy('PartStructureSpecification', 'InBillOfMaterial')),
    ),
  ];
  return {
    facts,
    lists: [{ title: modules.length === parts.length ? 'Modules in it' : 'Parts in it', elements: byKind(parts) }],
  };
});
</script>

<template>
  <FactList :sheet="sheet" />
</template>
