<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { ref, watch } from 'vue'
import { leadingList } from '@core/explain/moves'
import { otherLists } from '@core/problem/model'
import type { Run } from '@main/store/runs'
import SearchBox from '../shared/SearchBox.vue'
import ProgressChart from '../solve/ProgressChart.vue'
import ListSelect from './ListSelect.vue'
import MatchingPicture from './MatchingPicture.vue'
import MemberTable from './MemberTable.vue'
import ResultFigures from './ResultFigures.vue'
import ResultHeadline from './ResultHeadline.vue'
import SplitView from './SplitView.vue'
import TimetableGrid from './TimetableGrid.vue'
import TripleTable from './TripleTable.vue'
import WhyPanel from './WhyPanel.vue'

const VIEWS = {
  triples: 'Triples',
  members: 'Members',
  timetable: 'Timetable',
  picture: 'Picture',
  progress: 'Progress',
}

const { run } = defineProps<{ run: Run }>()
const { lists } = run.problem
const view = ref<keyof typeof VIEWS>('triples')
const query = ref('')
const memberList = ref(leadingList(run.problem))

// The leading list goes in the cells, and the shorter of the others across.
const [longer, shorter] = otherLists(memberList.value).sort(
  (first, second) => lists[second].members.length - lists[first].members.length,
)
const [down, across] = [ref(longer), ref(shorter)]
watch(down, (list, before) => list === across.value && (across.value = before), { flush: 'sync' })
watch(across, (list, before) => list === down.value && (down.value = before), { flush: 'sync' })

function showPartlyPlaced(): void {
  memberList.value = leadingList(run.problem)
  view.value = 'members'
}
</script>

<template>
  <TabsRoot v-model="view" class="screen">
    <ResultHeadline :run="run" />
    <div class="row wrap">
      <TabsList class="segments" aria-label="Views of the result">
        <TabsTrigger v-for="(title, key) in VIEWS" :key="key" :value="key">{{ title }}</TabsTrigger>
      </TabsList>
      <span class="grow" />
      <ListSelect v-if="view === 'members'" v-model="memberList" label="List" :lists="lists" />
      <SearchBox
        v-if="view === 'triples' || view === 'members'"
        v-model="query"
        :label="view === 'triples' ? 'Search the triples' : 'Search the list'"
      />
      <template v-if="view === 'timetable'">
        <ListSelect v-model="down" label="Down" :lists="lists" />
        <ListSelect v-model="across" label="Across" :lists="lists" />
      </template>
    </div>
    <TabsContent value="triples" class="view" tabindex="-1">
      <SplitView :side-width="280"
        ><TripleTable :run="run" :query="query" />
        <template #side><WhyPanel :run="run" :query="query" @show-members="showPartlyPlaced" /></template>
      </SplitView>
    </TabsContent>
    <TabsContent value="members" class="view" tabindex="-1">
      <SplitView :side-width="244"
        ><MemberTable :run="run" :list="memberList" :query="query" />
        <template #side><ResultFigures :run="run" :list="memberList" /></template>
      </SplitView>
    </TabsContent>
    <TabsContent value="timetable" class="view" tabindex="-1">
      <TimetableGrid :key="`${down} ${across}`" :run="run" :down="down" :across="across" />
    </TabsContent>
    <TabsContent value="picture" class="view" tabindex="-1"><MatchingPicture :run="run" /></TabsContent>
    <TabsContent value="progress" class="view" tabindex="-1"
      ><ProgressChart :curve="run.curve"
    /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.view:not([hidden]) {
  display: flex;
  min-height: 0;
  flex: 1;
  flex-direction: column;
  outline: none;
}
.search {
  width: 172px;
}
</style>
