<script setup lang="ts">
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui';
import { infoOfAction, MENUS } from './action-list';
import { shortcutText, useActions } from './actions';

const actions = useActions();
</script>

<template>
  <MenubarRoot class="menubar">
    <MenubarMenu v-for="(groups, title) in MENUS" :key="title">
      <MenubarTrigger class="quiet">{{ title }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="popup" align="start">
          <template v-for="(group, i) in groups" :key="i">
            <MenubarSeparator v-if="i > 0" class="separator" />
            <MenubarItem
              v-for="id in group"
              :key="id"
              class="option"
              :disabled="!actions.isEnabled(id)"
              :title="actions.whyDisabled(id)"
              @select="actions.run(id)"
            >
              {{ infoOfAction(id).label }}<kbd>{{ shortcutText(id) }}</kbd>
            </MenubarItem>
          </template>
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.menubar {
  padding: 0 4px;
  border-bottom: 1px solid var(--line);
}
.separator {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
</style>
