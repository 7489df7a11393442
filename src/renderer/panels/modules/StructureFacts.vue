<script setup lang="ts">
import { computed } from 'vue';
import { moduleConditions } from '../../../core/harness/options';
import { conditionText } from '../../../core/harness/structure-tree';
import { billOf, familiesOf, familyModules, isModule, membersOf, modulesUnder } from '../../../core/harness/structures';
import { occurrencesOf, structureKind, structureName, type Structure } from '../../../core/harness/structures';
import { unique } from '../../../core/lists';
import { counted, listed } from '../../../core/wording';
import { useDocument } from '../../stores/document';

const KINDS = { harness: 'Harness', configuration: 'Harness configuration', module: 'Module', assembly: 'Assembly' };

const props = defineProps<{ structure: Structure }>();
const document = useDocument();
const facts = computed(() => {
  const { structure } = props;
  if (!document.current) return [];
  const names = (structures: Structure[]): string => listed(unique(structures).map(structureName));
  const [modules, uses] = [modulesUnder(structure), occurrencesOf(structure)];
  const parts = isModule(structure) ? membersOf(structure) : billOf(structure);
  return [
    ['Kind', KINDS[structureKind(structure)]],
    ['Holds', modules.length > 0 ? counted(modules.length, 'module') : counted(parts.length, 'part')],
    ['Built with', isModule(structure) ? conditionText(moduleConditions(structure)) : ''],
    ['Family', listed(familiesOf(structure).map(({ name }) => name))],
    [
      'Excludes',
      names(
        familiesOf(structure)
          .flatMap(familyModules)
          .filter((each) => each !== structure),
      ),
    ],
    ['Used in', names(uses.flatMap((use) => use.usedBy('PartStructureSpecification', 'InBillOfMaterial')))],
  ].filter(([, value]) => value);
});
</script>

<template>
  <section class="stack tight" aria-label="Structure">
    <h3>Structure</h3>
    <dl class="fields">
      <template v-for="[label, value] in facts" :key="label">
        <dt>{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </section>
</template>
