<script setup lang="ts">
import { CalendarClock, Dices, FolderOpen, GraduationCap, PawPrint, Sheet } from '@lucide/vue'
import { ref } from 'vue'
import type { Component } from 'vue'
import type { TemplateName } from '@core/problem/templates'
import type { ExampleName } from '@main/problems/examples'
import { call } from '../api'
import { runCommand } from '../shared/commands'
import { useLibrary } from '../stores/library'
import RandomDialog from './RandomDialog.vue'
import StartCard from './StartCard.vue'

const TEMPLATES: Record<TemplateName, { title: string; text: string; icon: Component }> = {
  exams: {
    title: 'Exam invigilation',
    text: 'Tutors, exams and slots. Nobody is in two places at once.',
    icon: CalendarClock,
  },
  projects: {
    title: 'Student projects',
    text: 'Students, projects and supervisors with limited places.',
    icon: GraduationCap,
  },
  textbook: {
    title: 'Any three lists',
    text: 'Starts as Boys, Girls and Pets. Rename them as you like.',
    icon: PawPrint,
  },
}

const EXAMPLES: Record<ExampleName, string> = {
  exams: 'June exams',
  projects: 'Final-year projects',
  figure: 'Boys, girls and pets',
}

const library = useLibrary()
const askingForRandom = ref(false)
</script>

<template>
  <div class="screen">
    <div class="welcome">
      <header class="stack">
        <h1>Match three lists, as fully as can be</h1>
        <p class="soft lead">
          Tick who fits with whom and press Solve. You get the largest possible set of triples, and a reason
          for everyone who is left out.
        </p>
      </header>
      <section class="stack">
        <h2>Type in a new problem</h2>
        <div class="cards">
          <StartCard
            v-for="(card, template) in TEMPLATES"
            :key="template"
            v-bind="card"
            @click="library.openNew(call('problems.fromTemplate', template), 'lists')"
          />
        </div>
      </section>
      <section class="stack">
        <h2>Or bring one in</h2>
        <div class="cards">
          <StartCard
            title="Import spreadsheets"
            text="Excel, CSV or a form’s responses. You can drop them here."
            :icon="Sheet"
            @click="runCommand('import')"
          />
          <StartCard
            title="Open a problem file"
            text="One that was saved from TripleMatch."
            :icon="FolderOpen"
            @click="runCommand('open')"
          />
          <StartCard
            title="Random problem"
            text="From a size, a density and a seed."
            :icon="Dices"
            @click="askingForRandom = true"
          />
        </div>
      </section>
      <section class="stack">
        <h2>New here? Open an example and press Solve</h2>
        <div class="row wrap">
          <button
            v-for="(title, example) in EXAMPLES"
            :key="example"
            class="button"
            @click="library.openNew(call('problems.fromExample', example), 'fits')"
          >
            {{ title }}
          </button>
        </div>
      </section>
    </div>
    <RandomDialog v-if="askingForRandom" @close="askingForRandom = false" />
  </div>
</template>

<style scoped>
.welcome {
  display: flex;
  width: 100%;
  max-width: 860px;
  flex-direction: column;
  gap: var(--space-6);
  padding: var(--space-4) 0;
  margin: auto;
}
h1 {
  font-size: var(--text-2xl);
  letter-spacing: -0.02em;
}
h2 {
  font-size: var(--text-md);
  letter-spacing: 0;
}
.lead {
  max-width: 600px;
  font-size: var(--text-lg);
}
.cards {
  display: grid;
  gap: var(--space-3);
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
}
</style>
