<script setup lang="ts">
import iconUrl from '../../resources/icons/icon.svg'
import AppDialog from '../shared/AppDialog.vue'
import NoticeBox from '../shared/NoticeBox.vue'
import { useEnvironment } from '../stores/environment'

const { facts } = useEnvironment()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog title="About TripleMatch" @close="emit('close')">
    <div class="row">
      <img :src="iconUrl" alt="" width="56" height="56" />
      <p>
        <strong>TripleMatch {{ facts?.version }}</strong
        ><br />
        <span class="soft small"
          >Electron {{ facts?.electronVersion }}. Free software, under the MIT licence.</span
        >
      </p>
    </div>
    <NoticeBox v-if="facts?.runtimeNotice" tone="warn">{{ facts.runtimeNotice }}</NoticeBox>
    <p class="small folder">
      TripleMatch makes no network request. Your data stays on this computer, in {{ facts?.dataFolder }}.
    </p>
    <p class="small soft">
      The ant colony method follows Krzysztof Schiff, “An ant colony optimisation algorithm for the triple
      matching problem” (2018). Integer programmes are solved by HiGHS.
    </p>
  </AppDialog>
</template>

<style scoped>
.folder {
  overflow-wrap: anywhere;
}
</style>
