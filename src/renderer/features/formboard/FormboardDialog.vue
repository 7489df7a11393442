<script setup lang="ts">
import { DialogClose, DialogDescription, DialogTitle } from 'reka-ui';
import { computed, onBeforeUnmount, ref, watch, watchEffect } from 'vue';
import { messageOf } from '../../../core/errors';
import { DRAWING_FORMATS, drawingFormatOf, type DrawingFormat } from '../../../core/formboard/export/export';
import { PAPERS } from '../../../core/formboard/export/tiles';
import { batchesOf } from '../../../core/lists';
import { counted } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useFiles } from '../../document/files';
import { inSlices } from '../../document/slices';
import { host } from '../../host';
import { writeInChunks } from '../../host/chunks';
import { exportInThread } from '../../host/export-thread';
import CommitInput from '../../ui/CommitInput.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import { formboardPrintoutTask } from '../print/formboard-printout';
import { print } from '../print/printout';
import SheetView from './SheetView.vue';
import { useFormboard } from './store';
import { useSheet } from './use-sheet';

const [options, files] = [useFormboard(), useFiles()];
const { sheet, isBusy, problem, paging } = useSheet();
const [isExporting, failure, outcome] = [ref(false), ref(''), ref<string[]>([])];
const problems = computed(() => [problem.value, paging.value.problem, failure.value].filter(Boolean));
const canExport = computed(() => !!sheet.value?.fits && !isBusy.value && !isExporting.value && !paging.value.problem);
const offersAutomatic = computed(
  () => options.layout === 'drawing' && !!sheet.value && (!sheet.value.fits || sheet.value.collisions.length > 0),
);
watch([sheet, paging], () => ([failure.value, outcome.value] = ['', []]));

async function exportAs(format: DrawingFormat): Promise<void> {
  const [{ shapes, ...shown }, { chosen }] = [sheet.value!, paging.value];
  [isExporting.value, failure.value, outcome.value] = [true, '', []];
  try {
    const target = await host.chooseTarget(`${files.stem}-formboard.${format}`, 'any');
    if (!target) return;
    const { blob, notes } = await exportInThread(
      { format: drawingFormatOf(target.name), sheet: shown, paging: chosen },
      batchesOf(shapes, 1000),
    );
    await writeInChunks(target.token, blob);
    outcome.value = [`Exported ${target.name}.`, ...notes];
  } catch (error) {
    failure.value = `Not exported. ${asSentence(messageOf(error))}`;
  } finally {
    isExporting.value = false;
  }
}

async function printSheet(): Promise<void> {
  [isExporting.value, failure.value, outcome.value] = [true, '', []];
  try {
    await print(await inSlices('request', formboardPrintoutTask(sheet.value!, paging.value.tiling)));
  } catch (error) {
    failure.value = `Not printed. ${asSentence(messageOf(error))}`;
  } finally {
    isExporting.value = false;
  }
}
watchEffect(() => (options.print = canExport.value ? printSheet : undefined));
onBeforeUnmount(() => (options.print = undefined));
</script>

<template>
  <ModalDialog
    v-if="options.isOpen"
    fills-window
    @keydown.ctrl.p.prevent="options.print?.()"
    @keydown.meta.p.prevent="options.print?.()"
    @close="options.isOpen = false"
  >
    <div class="formboard">
      <div class="stack options">
        <DialogTitle>Formboard drawing</DialogTitle>
        <DialogDescription class="muted">Every segment at its true length, scale 1:1.</DialogDescription>
        <h3 id="formboard-layout">Layout</h3>
        <div class="stack tight" role="radiogroup" aria-labelledby="formboard-layout">
          <label class="row" title="Keeps the directions and bends of the drawing">
            <input v-model="options.layout" type="radio" name="formboard-layout" value="drawing" />As in the drawing
          </label>
          <label class="row" title="Spreads the branches out, from their lengths alone">
            <input v-model="options.layout" type="radio" name="formboard-layout" value="automatic" />Automatic
          </label>
        </div>
        <h3>Board</h3>
        <label class="row">
          <input v-model="options.hasBoard" type="checkbox" />
          {{ options.layout === 'drawing' ? 'Place on a board' : 'Bend to fit a board' }}
        </label>
        <div class="row">
          <CommitInput
            class="grow"
            aria-label="Board width"
            inputmode="decimal"
            :disabled="!options.hasBoard"
            :title="!options.hasBoard ? 'The size counts only for a board; choose one first.' : undefined"
            :value="options.width"
            @commit="options.width = $event"
          />
          ×
          <CommitInput
            class="grow"
            aria-label="Board height"
            inputmode="decimal"
            :disabled="!options.hasBoard"
            :title="!options.hasBoard ? 'The size counts only for a board; choose one first.' : undefined"
            :value="options.height"
            @commit="options.height = $event"
          />
          mm
        </div>
        <h3>Tables</h3>
        <div class="stack tight">
          <label class="row"><input v-model="options.tablesApart" type="checkbox" />All tables under the board</label>
          <label class="row"><input v-model="options.bom" type="checkbox" />Bill of materials</label>
          <label class="row"><input v-model="options.cutList" type="checkbox" />Cut list</label>
        </div>
        <h3>PDF and print</h3>
        <div class="fields">
          <label for="formboard-paper">Paper</label>
          <select id="formboard-paper" v-model="options.paper">
            <option value="">One sheet</option>
            <option v-for="(_, paper) in PAPERS" :key="paper" :value="paper">Tiles of {{ paper }}</option>
          </select>
          <label for="formboard-overlap">Overlap, mm</label>
          <CommitInput
            id="formboard-overlap"
            inputmode="decimal"
            :disabled="!options.paper"
            :title="!options.paper ? 'Only pages overlap; choose a paper size first.' : undefined"
            :value="options.overlap"
            @commit="options.overlap = $event"
          />
        </div>
        <div class="stack tight status" role="status" tabindex="0" aria-label="Sheet">
          <p v-if="isExporting" class="muted">Exporting…</p>
          <p v-for="line in outcome" :key="line">{{ line }}</p>
          <p v-for="each in problems" :key="each" class="error" role="alert">{{ each }}</p>
          <p v-if="isBusy" class="muted">Laying out…</p>
          <template v-else-if="sheet">
            <p class="muted">Sheet {{ sheet.width }} × {{ sheet.height }} mm</p>
            <p v-if="paging.tiling" class="muted">{{ counted(paging.tiling.tiles.length, 'tile') }} and an overview</p>
            <button v-if="offersAutomatic" @click="options.layout = 'automatic'">Use the automatic layout</button>
            <p v-for="warning in sheet.warnings" :key="warning" class="warning" tabindex="0">
              <span>{{ warning }}</span>
            </p>
          </template>
        </div>
        <div class="row">
          <h3 class="grow">Export</h3>
          <button
            v-for="format in DRAWING_FORMATS"
            :key="format"
            :disabled="!canExport"
            :title="!canExport ? 'The drawing must be finished, and fit its board and pages.' : undefined"
            :aria-label="`Export ${format.toUpperCase()}`"
            @click="exportAs(format)"
          >
            {{ format.toUpperCase() }}…
          </button>
        </div>
        <div class="row">
          <button :disabled="!canExport" @click="printSheet">
            {{ options.paper ? 'Print the tiles at 1:1…' : 'Print on one page…' }}
          </button>
          <span class="grow" />
          <DialogClose>Close</DialogClose>
        </div>
      </div>
      <div class="preview" :class="{ stale: isBusy }" :aria-busy="isBusy || isExporting">
        <SheetView v-if="sheet" :sheet="sheet" :tiles="paging.tiling?.tiles" />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.formboard {
  display: grid;
  grid-template-columns: 304px 1fr;
  height: 100%;
}
.options {
  padding: 14px;
  overflow: auto;
  overflow-wrap: anywhere;
}
.options .row > input.grow {
  width: 0;
}
.options input:disabled {
  opacity: 0.5;
}
.status {
  flex: 1 1 0;
  min-height: 120px;
  overflow: auto;
}
.warning {
  color: var(--warning);
}
/* Names from CAD make a warning long. It opens when it is clicked, so that the later ones stay in sight. */
.warning:not(:focus) > span {
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
  overflow: hidden;
  cursor: pointer;
}
.preview {
  position: relative;
  background: var(--line);
}
.stale {
  opacity: 0.4;
}
</style>
