<script setup lang="ts">
import { PanelLeft } from '@lucide/vue'
import { defineAsyncComponent, ref, watch, watchEffect } from 'vue'
import { call } from './api'
import ImportHost from './import/ImportHost.vue'
import { onCommand } from './shared/commands'
import NoticeBox from './shared/NoticeBox.vue'
import AboutDialog from './shell/AboutDialog.vue'
import AppSidebar from './shell/AppSidebar.vue'
import BinDialog from './shell/BinDialog.vue'
import DropZone from './shell/DropZone.vue'
import ProblemScreen from './shell/ProblemScreen.vue'
import ToastStack from './shell/ToastStack.vue'
import { useShortcuts } from './shell/use-shortcuts'
import { useEditor } from './stores/editor'
import { useEnvironment } from './stores/environment'
import { useLibrary } from './stores/library'
import { useView } from './stores/view'
import WelcomeScreen from './welcome/WelcomeScreen.vue'

const ExperimentsScreen = defineAsyncComponent(() => import('./experiments/ExperimentsScreen.vue'))
const GuideDialog = defineAsyncComponent(() => import('./guide/GuideDialog.vue'))

const [editor, environment, library, view] = [useEditor(), useEnvironment(), useLibrary(), useView()]
const dialog = ref<'about' | 'bin' | 'guide' | null>(null)
/** In a narrow or zoomed window, the sidebar is a drawer. */
const drawerOpen = ref(false)

for (const name of ['about', 'bin', 'guide'] as const) onCommand(name, () => (dialog.value = name))
onCommand('new', () => (view.screen = 'welcome'))
onCommand('experiments', () => (view.screen = 'experiments'))
onCommand('open', () => library.openFile(call('problems.openFile')))
useShortcuts()

watch([() => view.screen, () => editor.id], () => (drawerOpen.value = false))
watchEffect(() => {
  const name = view.screen === 'problem' && editor.problem?.name
  document.title = name ? `${name} – TripleMatch` : 'TripleMatch'
})
</script>

<template>
  <div class="app" @keydown.esc="drawerOpen = false">
    <div class="rail">
      <button
        class="button quiet icon"
        aria-label="Problems"
        :aria-expanded="drawerOpen"
        @click="drawerOpen = !drawerOpen"
      >
        <PanelLeft />
      </button>
    </div>
    <AppSidebar class="sidebar" :class="{ open: drawerOpen }" />
    <main @pointerdown="drawerOpen = false">
      <NoticeBox v-if="environment.facts?.storageCause" tone="bad" class="banner">
        Changes cannot be saved, because {{ environment.facts.storageCause }}. You can still look, solve and
        export.
      </NoticeBox>
      <ProblemScreen v-if="view.screen === 'problem' && editor.id !== null" :key="editor.id" />
      <ExperimentsScreen v-else-if="view.screen === 'experiments'" />
      <WelcomeScreen v-else />
    </main>
  </div>
  <AboutDialog v-if="dialog === 'about'" @close="dialog = null" />
  <BinDialog v-if="dialog === 'bin'" @close="dialog = null" />
  <GuideDialog v-if="dialog === 'guide'" @close="dialog = null" />
  <ImportHost />
  <DropZone />
  <ToastStack />
</template>

<style scoped>
.app {
  display: flex;
  height: 100%;
}
main {
  display: flex;
  min-width: 0;
  flex: 1;
  flex-direction: column;
}
.banner {
  border-radius: 0;
}
.rail {
  display: none;
  padding: var(--space-3) var(--space-1);
  border-right: 1px solid var(--line);
  background: var(--surface-sunken);
}

@media (max-width: 900px) {
  .rail {
    display: block;
  }
  .app > .sidebar {
    position: fixed;
    z-index: 15;
    box-shadow: var(--shadow);
    inset: 0 auto 0 41px;
  }
  .app > .sidebar:not(.open) {
    display: none;
  }
}
</style>
