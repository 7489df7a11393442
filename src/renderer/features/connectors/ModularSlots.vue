<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { isPartPresent } from '../../../core/harness/connectors/contacts';
import { modularSlotsIn, type ModularSlot } from '../../../core/harness/connectors/inserts';
import { catalogueOf } from '../../../core/harness/parts/catalogue';
import { partOf, partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { membershipOf } from '../../../core/harness/variants/memberships';
import type { Structure } from '../../../core/harness/variants/structures';
import { partKey } from '../../../core/package/package-index';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';
import { idsOf } from '../variants/new-modules';
import NewModules from '../variants/NewModules.vue';
import { numberChoice, numberOptions } from './part-numbers';

const props = defineProps<{ part: Part }>();
const document = useDocument();
const slots = computed(() => {
  const own = document.current ? modularSlotsIn(props.part) : [];
  const housings = own.length > 0 ? catalogueOf(document.workspace!).filter(({ kind }) => kind === 'connector') : [];
  const ownVersion = partVersionOf(props.part);
  return own.map((slot) => {
    const allowed = slot.allowed.map(partKey);
    const fits = (key: string): boolean =>
      allowed[0] ? allowed.includes(key) : !ownVersion || key !== partKey(ownVersion);
    const options = numberOptions(housings).filter(({ key }) => fits(key));
    return { slot, options, inserts: slot.inserts.filter(isPartPresent).map((each) => partOf(each)!) };
  });
});

/** The arrow keys change the value of a closed drop-down list, so a choice is applied only by its button. */
const picked = ref<Record<string, string>>({});
const modules = shallowRef<Structure[]>();
function apply(slot: ModularSlot, options: ReturnType<typeof numberOptions>, alternative: boolean): void {
  const entry = options.find(({ key }) => key === picked.value[slot.slot.id])?.entry;
  const where = { connector: props.part.id, slot: slot.slot.id, member: document.memberOf(props.part) };
  const what = entry ? { part: numberChoice(entry), alternative, modules: idsOf(modules.value) } : { insert: null };
  if (!document.run({ op: 'setInsert', ...where, ...what })) return;
  picked.value = {};
  modules.value = undefined;
}
</script>

<template>
  <div
    v-for="{ slot, options, inserts } in slots"
    :key="slot.slot.row"
    class="row wrap"
    role="group"
    :aria-label="`Slot ${slot.name}`"
  >
    <span class="muted">Slot {{ slot.name }}</span>
    <template v-for="insert in inserts" :key="insert.row">
      <ElementLink :to="insert" /><span class="muted">{{ partVersionOf(insert)?.text('PartNumber') }}</span>
    </template>
    <span v-if="inserts.length === 0">no insert</span>
    <select v-model="picked[slot.slot.id]" :aria-label="`Insert for slot ${slot.name}`">
      <option :value="undefined">Change…</option>
      <option v-for="{ key, text } in options" :key="key" :value="key">{{ text }}</option>
      <option v-if="slot.inserts.length > 0" value="none">No insert</option>
    </select>
    <template v-if="picked[slot.slot.id]">
      <NewModules
        v-if="picked[slot.slot.id] !== 'none'"
        v-model="modules"
        :file="part.file"
        :proposed="membershipOf(inserts[0] ?? part)"
        rule="Those of its connector"
      />
      <button class="primary" @click="apply(slot, options, false)">{{ slot.inserts[0] ? 'Replace' : 'Insert' }}</button>
      <button v-if="slot.inserts[0] && picked[slot.slot.id] !== 'none'" @click="apply(slot, options, true)">
        Add as alternative
      </button>
    </template>
  </div>
</template>

<style scoped>
select {
  width: 100px;
  height: 24px;
}
</style>
