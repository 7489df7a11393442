<script setup lang="ts">
import { computed } from 'vue';
import { mappedDocumentsIn } from '../../../core/harness/parts/external-mappings';
import { symbolOf } from '../../../core/harness/parts/master-data';
import { groupBy } from '../../../core/lists';
import { contentOf, isSvg, type Member } from '../../../core/package/member';
import { assignParts } from '../../../core/package/member-edits';
import { baseName } from '../../../core/package/member-paths';
import { entriesFor, partKey } from '../../../core/package/package-index';
import { previewOf } from '../../../core/package/previews';
import { compareNames, figure } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { nameOf } from '../../ui/element-labels';
import { useFileViewer } from '../documents/file-viewer-store';
import FilePreview from '../documents/FilePreview.vue';
import MappedPictures from '../documents/MappedPictures.vue';
import FactList from '../inspector/FactList.vue';
import type { FactSheet } from '../inspector/facts';

const props = defineProps<{ member: Member }>();
const document = useDocument();
const workspace = () => document.current!.workspace;
const pictures = computed(() => mappedDocumentsIn(workspace(), props.member));

const indexEntry = computed(() => {
  const index = workspace().indexMember?.file;
  return {
    found: index && entriesFor(index, props.member.path)[0],
    isExpected: !!index && index !== props.member.file,
  };
});
const sheet = computed((): FactSheet => {
  const { found, isExpected } = indexEntry.value;
  const size = contentOf(props.member).length;
  return {
    facts: [
      ['Path', props.member.path],
      ['Size', size < 1000 ? `${size} bytes` : `${figure(size / 1000, 1)} kB`],
      ['VEC version', props.member.file?.version],
      ['Index', isExpected && !found ? 'does not list it' : undefined],
      [
        'Document',
        found && [found.text('DocumentNumber'), found.text('DocumentVersion')].filter(Boolean).join(', version '),
      ],
      ['Data format', found?.text('DataFormat')],
      ['Belongs to', found?.refs('ReferencedPart').map(nameOf).join(', ') || undefined],
    ],
    lists: [],
  };
});

const symbolCandidates = computed(() => {
  const versions = workspace().files.flatMap((file) => file.all('PartVersion'));
  const distinct = [...groupBy(versions, partKey).values()].map(([version]) => version!);
  return distinct
    .filter(
      (version) =>
        /Connector|Terminal|EEComponent/.test(version.text('PrimaryPartType') ?? '') &&
        symbolOf(workspace(), version) !== props.member,
    )
    .sort((a, b) => compareNames(nameOf(a), nameOf(b)));
});

function assignSymbol(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const parts = [
    ...(indexEntry.value.found?.refs('ReferencedPart') ?? []),
    symbolCandidates.value[select.selectedIndex - 1]!,
  ];
  select.selectedIndex = 0;
  document.transact('Assign symbol', (tx, open) => assignParts(tx, open, props.member.path, parts));
}
</script>

<template>
  <header>
    <h3>Member</h3>
    <h2>{{ baseName(member.path) }}</h2>
  </header>
  <p v-if="member.fault" class="error">{{ member.fault }}</p>
  <MappedPictures v-if="pictures.length > 0" :key="member.path" :pictures="pictures" />
  <FilePreview v-else :member="member" />
  <div class="row wrap">
    <button v-if="previewOf(member)" @click="useFileViewer().open(member)">Open</button>
    <ActionButton action="exportMember" text="Export…" />
    <ActionButton action="replaceMember" text="Replace…" />
    <ActionButton action="removeMember" text="Remove" />
  </div>
  <FactList :sheet="sheet" />
  <select
    v-if="isSvg(member) && symbolCandidates.length > 0"
    aria-label="Use as the symbol of a part"
    @change="assignSymbol"
  >
    <option disabled selected>Use as the symbol of a part…</option>
    <option v-for="version in symbolCandidates" :key="partKey(version)">{{ nameOf(version) }}</option>
  </select>
</template>
